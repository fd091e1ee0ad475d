package org.ddrs.generator;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.analysis.numeral.NumeralTerms;
import org.ddrs.generator.internal.analysis.numeral.ProvedView;
import org.ddrs.generator.internal.analysis.numeral.Valuation;
import org.ddrs.generator.internal.analysis.value.Definedness;
import org.ddrs.generator.internal.back.emit.JavaEmitter;
import org.ddrs.generator.internal.back.emit.JavaNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.emit.UsedSpecs;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.lower.Lowering;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/** Runs the stages from a spec to Java. */
final class Backend {
  /**
   * The text of each file by its path, the qualified names of the classes with {@code parse} and of
   * the one that their readers call, and the names of all types.
   */
  record Output(
      Map<String, String> sources,
      String normaliser,
      String arithmetic,
      String syntax,
      TypeNames types) {}

  private static final List<Property> ARITHMETIC_RESTS_ON =
      List.of(
          Property.SOUND, Property.NORMAL_FORMS, Property.DISTINCT_VALUES, Property.TERMINATION);

  /** The constants that a class file has room for, less those that any generated class needs. */
  private static final int CONSTANTS = 65_300;

  private final Spec spec;
  private final NormalForms normalForms;
  private final Conversions conversions;

  private Backend(Spec spec) {
    this.spec = spec;
    this.normalForms = NormalForms.of(spec);
    this.conversions = Conversions.of(spec, normalForms);
  }

  static Backend of(RewriteSystem system) throws DdrsException {
    return DdrsException.guard(() -> new Backend(system.spec()));
  }

  boolean hasNumerals() {
    return !conversions.tables().isEmpty();
  }

  NumeralTerms numerals() {
    return new NumeralTerms(spec, conversions);
  }

  boolean hasMeanings() {
    return spec.signature().sortsWithMeanings().stream()
        .anyMatch(sort -> sort.imported().isEmpty());
  }

  /**
   * A sentence for each sort that has meanings, and so was meant to have numerals, but has none.
   */
  List<String> missingNumerals() {
    return spec.signature().sortsWithMeanings().stream()
        .filter(sort -> sort.imported().isEmpty() && !conversions.hasNumerals(sort))
        .map(this::whyNoNumerals)
        .toList();
  }

  private String whyNoNumerals(Sort sort) {
    return "sort %s of %s has no numerals, since %s"
        .formatted(sort.name(), spec.name(), conversions.obstacles().get(sort));
  }

  /** A sentence, unless the system has proved arithmetic. With no checker, nothing is proved. */
  Optional<String> missingArithmetic(Optional<Checker> checker) {
    Optional<String> obstacle =
        hasMeanings()
            ? checker
                .map(this::arithmeticObstacle)
                .orElse(
                    Optional.of(
                        "it needs sound, normal-forms, distinct-values and termination, but the proofs are off"))
            : Optional.of("no operator has a meaning");
    return obstacle.map(reason -> spec.name() + " has no proved arithmetic: " + reason);
  }

  /**
   * Whether no arithmetic is {@linkplain #missingArithmetic missing}. It proves no more than that.
   */
  boolean hasArithmetic(Checker checker) {
    return hasMeanings()
        && spec.used().isEmpty()
        && lackOfNumbers().isEmpty()
        && ARITHMETIC_RESTS_ON.stream().allMatch(each -> checker.verdict(each) == Verdict.PROVED)
        && mayThrow(checker).isEmpty();
  }

  private Optional<String> arithmeticObstacle(Checker checker) {
    if (!spec.used().isEmpty()) {
      return Optional.of("it uses another spec");
    }
    String unproved =
        ARITHMETIC_RESTS_ON.stream()
            .filter(property -> checker.verdict(property) != Verdict.PROVED)
            .map(property -> property + " is " + checker.verdict(property))
            .collect(Collectors.joining(", "));
    return unproved.isEmpty() ? lackOfNumbers().or(() -> mayThrow(checker)) : Optional.of(unproved);
  }

  private Optional<String> lackOfNumbers() {
    return Stream.concat(
            conversions.obstacles().keySet().stream().map(this::whyNoNumerals),
            spec.signature().declaredOperators().stream()
                .filter(operator -> !Valuation.isPossible(operator))
                .map(operator -> "the meaning of " + operator + " is missing or too large"))
        .findFirst();
  }

  /** Where the normaliser throws for want of a rule or a value, arithmetic would give a result. */
  private Optional<String> mayThrow(Checker checker) {
    Verdict complete = checker.verdict(Property.COMPLETE);
    if (complete != Verdict.PROVED && complete != Verdict.NOT_APPLICABLE) {
      return Optional.of("complete is " + complete);
    }
    return Stream.concat(
            spec.signature().declaredOperators().stream()
                .filter(each -> each.kind() != OperatorKind.Ruled.FUN || each.sort().isBuiltIn()),
            spec.rules().stream().filter(Definedness::mayBeUndefined).map(Rule::operator))
        .filter(Operator::isFunction)
        .findFirst()
        .map(function -> "a call of " + function + " may not give a term");
  }

  /** Generates the spec, and beside it those that it uses, as for running it at once. */
  Output generate(Target target, boolean withArithmetic) throws DdrsException {
    return generate(target, each -> withArithmetic && each.name().equals(spec.name()));
  }

  /** The same, given which of all those specs get the arithmetic class. */
  Output generate(Target target, Predicate<Spec> withArithmetic) throws DdrsException {
    return withUsed(
        generate(target, withArithmetic.test(spec), used -> target), target, withArithmetic);
  }

  /** The same, without some passes. It shows the program after each of the others. */
  Output generate(
      Target target, boolean withArithmetic, Set<String> off, BiConsumer<String, Program> listener)
      throws DdrsException {
    return withUsed(
        generate(target, withArithmetic, used -> target, off, listener), target, used -> false);
  }

  private Output withUsed(Output own, Target target, Predicate<Spec> withArithmetic)
      throws DdrsException {
    Map<String, String> sources = new TreeMap<>(own.sources);
    for (Spec used : spec.used()) {
      sources.putAll(
          DdrsException.guard(() -> new Backend(used))
              .generate(target, withArithmetic.test(used), each -> target)
              .sources);
    }
    return new Output(sources, own.normaliser, own.arithmetic, own.syntax, own.types);
  }

  /**
   * Generates the spec's own package. Ask for the arithmetic class only if it is not {@linkplain
   * #missingArithmetic missing}.
   *
   * @param homes where the Java of each used spec is
   */
  Output generate(Target target, boolean withArithmetic, Function<Spec, Target> homes)
      throws DdrsException {
    PassSwitches switches = new PassSwitches();
    try {
      return generate(target, withArithmetic, homes, PassSwitches.off(), switches::record);
    } finally {
      switches.dump(JavaNames.packageOf(spec, target));
    }
  }

  private Output generate(
      Target target,
      boolean withArithmetic,
      Function<Spec, Target> homes,
      Set<String> off,
      BiConsumer<String, Program> listener)
      throws DdrsException {
    return DdrsException.guard(
        () -> {
          UsedSpecs used = new UsedSpecs(spec, target, homes);
          Program lowered =
              Lowering.lower(Matcher.compile(spec, normalForms), normalForms, used::isDelegated);
          checkSize(lowered.methods());
          Optional<ProvedView> view =
              withArithmetic && target.carriesValues()
                  ? Optional.of(new ProvedView(spec, normalForms, conversions))
                  : Optional.empty();
          Set<String> skipped = new HashSet<>(off);
          view.ifPresent(valued -> skipped.addAll(Pipeline.IN_PLACE));
          Program program =
              Pipeline.run(lowered, target.metered(), target.isTraced(), skipped, listener);
          JavaEmitter emitter = new JavaEmitter(spec, conversions, view, program, target, used);
          Map<String, String> sources = emitter.sources(withArithmetic);
          return new Output(
              sources,
              emitter.normaliserName(),
              emitter.arithmeticName(),
              emitter.syntaxName(),
              new TypeNames(spec, emitter.types()));
        });
  }

  /** Two classes name every operator. These are the least that each takes in them. */
  private void checkSize(List<Method> methods) {
    List<Operator> operators = spec.signature().declaredOperators();
    long withRules =
        methods.stream().filter(method -> method.label().role() == Label.Role.RULES).count();
    long withClasses = operators.stream().filter(normalForms::isConstructor).count();
    if (4L * operators.size() + Math.max(4 * withRules, 2 * withClasses) > CONSTANTS) {
      throw new Fault(
          spec.span(),
          operators.size() + " operators are too many for a Java class; a family counts as one");
    }
  }
}
