package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * The Java of the specs that one spec uses. Generated code knows it only by its public types and
 * methods, whose names are allocated here just as they were when that Java was generated.
 */
public final class UsedSpecs {
  private record Home(
      Spec spec,
      Target target,
      JavaNames names,
      NormalForms normalForms,
      Set<Operator> constructors) {}

  private final Target user;
  private final Map<String, Home> homes = new HashMap<>();
  private final Map<Import, Operator> operators = new HashMap<>();
  private final Map<Import, Sort> sorts = new HashMap<>();

  /**
   * Takes a spec, its own target, and a function that gives the target of each spec that it uses.
   */
  public UsedSpecs(Spec spec, Target user, Function<Spec, Target> targets) {
    this.user = user;
    for (Spec used : spec.used()) {
      Signature signature = used.signature();
      NormalForms normalForms = NormalForms.of(used);
      List<Operator> constructors =
          signature.declaredOperators().stream().filter(normalForms::isConstructor).toList();
      Target target = targets.apply(used);
      JavaNames names = new JavaNames(used, constructors, Set.of(), target, this);
      homes.put(used.name(), new Home(used, target, names, normalForms, Set.copyOf(constructors)));
      signature
          .declaredOperators()
          .forEach(own -> operators.put(new Import(used.name(), own.name()), own));
      signature.sorts().forEach(own -> sorts.put(new Import(used.name(), own.name()), own));
    }
    spec.signature().declaredOperators().forEach(UsedSpecs::checkWidth);
  }

  private static void checkWidth(Operator operator) {
    boolean isShared =
        operator.imported().isPresent()
            || operator.operands().stream().anyMatch(each -> each.sort().imported().isPresent());
    if (isShared && operator.isWide()) {
      throw new Fault(
          operator.span(),
          "an operator with more parameters than a Java method cannot be in a used spec, nor take its terms");
    }
  }

  private Home home(Optional<Import> origin) {
    return requireNonNull(homes.get(origin.orElseThrow().spec()));
  }

  private Operator original(Operator imported) {
    return requireNonNull(operators.get(imported.imported().orElseThrow()));
  }

  private Sort original(Sort imported) {
    return requireNonNull(sorts.get(imported.imported().orElseThrow()));
  }

  /**
   * Whether an operator's rules are left to the spec that has them. Metered code copies the rules
   * instead, if that spec's Java does not take the same {@code Meter}, or lacks a needed listener.
   */
  public boolean isDelegated(Operator operator) {
    if (operator.imported().isEmpty() || operator.computes()) {
      return false;
    }
    Target home = home(operator.imported()).target;
    boolean isDelegated =
        !user.metered()
            || (home.metered() && hasOurRuntime(home) && (home.isTraced() || !user.isTraced()));
    if (!isDelegated && operator.is(Law.ASSOCIATIVE)) {
      throw new Fault(
          operator.span(),
          "metered code needs its own copy of the rules of %s, and cannot build the chains of %s; generate both specs metered, with one runtime"
              .formatted(home(operator.imported()).spec.name(), original(operator).name()));
    }
    return isDelegated;
  }

  private boolean hasOurRuntime(Target home) {
    return home.runtimePackage().equals(user.runtimePackage());
  }

  /** Whether the terms of a sort, or the elements of its lists, are no nodes of this runtime. */
  boolean isForeign(Sort sort) {
    if (sort.isList() || sort.isAdopted()) {
      return sort.isAdopted() || isForeign(sort.element().orElseThrow());
    }
    return !sort.isBuiltIn()
        && sort.imported().isPresent()
        && !hasOurRuntime(home(sort.imported()).target);
  }

  ClassName type(Sort sort) {
    return home(sort.imported()).names.of(original(sort));
  }

  ClassName type(Operator constructor) {
    Home home = home(constructor.imported());
    if (!home.constructors.contains(original(constructor))) {
      throw new Fault(
          constructor.span(),
          "%s has no class in %s, but the rules that use it are too large to show that it needs none"
              .formatted(constructor.name(), home.spec.name()));
    }
    return home.names.of(original(constructor));
  }

  int classCount(Sort sort) {
    Sort own = original(sort);
    return (int)
        home(sort.imported()).constructors.stream().filter(each -> each.sort().equals(own)).count();
  }

  /** A call of the public method of an operator. */
  CodeBlock call(Operator operator, CodeBlock arguments) {
    Home home = home(operator.imported());
    if (operator.isPrivate()) {
      throw new Fault(
          operator.span(),
          ("metered code needs its own copy of the rules of %s, and cannot build the private %s;"
                  + " generate both specs metered, with one runtime")
              .formatted(home.spec.name(), original(operator).name()));
    }
    return CodeBlock.of(
        "$T.$N($L)", home.names.normaliser(), home.names.method(original(operator)), arguments);
  }

  /**
   * The class with the method that normalises the terms of an adopted sort, if those are left to
   * it.
   */
  Optional<ClassName> normaliser(Sort adopted, List<Operator> constructors) {
    return adopted.imported().isPresent() && constructors.stream().allMatch(this::isDelegated)
        ? Optional.of(home(adopted.imported()).names.normaliser())
        : Optional.empty();
  }

  /** A call of the method by which a used spec builds a number's normal form, if it has one. */
  Optional<CodeBlock> convert(Sort sort, CodeBlock number) {
    Home home = home(sort.imported());
    Set<Sort> numeric = Conversions.of(home.spec, home.normalForms).ownSorts();
    if (!numeric.contains(original(sort))) {
      return Optional.empty();
    }
    JavaNames names = new JavaNames(home.spec, List.of(), numeric, home.target, this);
    return Optional.of(
        CodeBlock.of(
            "$T.$N($L)", names.normaliser(), names.converters(original(sort)).get(0), number));
  }

  /** A constructor of a used spec is built by its public method, and read by its accessors. */
  Storage storage(Operator constructor) {
    Operator own = original(constructor);
    Map<Parameter, String> accessors = home(constructor.imported()).names.accessors(own);
    return new Storage() {
      @Override
      public CodeBlock construct(CodeBlock arguments) {
        return call(constructor, arguments);
      }

      @Override
      public CodeBlock read(CodeBlock term, int place) {
        return CodeBlock.of("$L.$N()", term, accessors.get(own.parameters().get(place)));
      }

      @Override
      public void addMembers(TypeSpec.Builder type) {
        throw new IllegalStateException(constructor + " has its class in another package");
      }
    };
  }

  /** The normalisers that the code of a spec may name. */
  List<ClassName> normalisers(Spec user) {
    return user.used().stream()
        .map(used -> requireNonNull(homes.get(used.name())).names.normaliser())
        .toList();
  }
}
