package org.ddrs.generator.internal.back.emit;

import static java.util.Objects.requireNonNull;
import static org.ddrs.generator.internal.back.emit.Overloads.notNull;
import static org.ddrs.generator.internal.back.emit.Overloads.reference;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.back.emit.Overloads.Argument;
import org.ddrs.generator.internal.back.emit.Overloads.Head;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.TermSyntaxException;
import org.ddrs.runtime.Whole;

/**
 * The methods that the normaliser and the arithmetic class have in common: their documentation, and
 * the checks of their arguments.
 */
final class PublicMethods {
  private static final String NORMAL_FORM = "the normal form";

  private final Spec spec;
  private final Conversions conversions;
  private final NumeralCalls numerals;
  private final JavaNames names;
  private final Target target;
  private final GuardClass guard;
  private final Overloads overloads;
  private final Failures failures;
  private final Walks walks;
  private final Map<Operator, String> twins = new HashMap<>();
  private final CodeBlock parseFailures;

  PublicMethods(
      Spec spec,
      Conversions conversions,
      Optional<ValuedTerms> valued,
      JavaNames names,
      Target target,
      Walks walks) {
    this.walks = walks;
    this.spec = spec;
    this.conversions = conversions;
    this.numerals = new NumeralCalls(valued, names, target);
    this.names = names;
    this.target = target;
    this.guard = new GuardClass(spec, hasNumerals() && valued.isEmpty(), names, target);
    this.overloads = new Overloads(target, guard);
    this.failures = new Failures(spec, target);
    this.parseFailures = failures.javadoc(exposed());
  }

  GuardClass guard() {
    return guard;
  }

  Walks walks() {
    return walks;
  }

  /**
   * The method of an operator that takes its arguments as they are. The public one may first
   * normalise or copy them.
   */
  String onNormalForms(Operator operator) {
    return operator.imported().isEmpty() && Walks.changesArguments(operator)
        ? twins.computeIfAbsent(operator, key -> names.helper(names.method(key) + "OfNormalForms"))
        : names.method(operator);
  }

  boolean hasNumerals() {
    return !conversions.tables().isEmpty();
  }

  /**
   * Writes all public methods of a class.
   *
   * @param operation the statements that return an operator's result
   * @param read the expression that reads {@code text}, given the name of its sort or nothing
   * @param appliesRules false for the arithmetic class, which has nothing to tell a listener
   */
  List<MethodSpec> all(
      Function<Operator, CodeBlock> operation,
      Function<String, CodeBlock> read,
      boolean appliesRules) {
    boolean isHeard = appliesRules && target.isTraced();
    List<MethodSpec> methods = new ArrayList<>();
    for (Operator operator : exposed()) {
      if (operator.isOfLists()) {
        continue;
      }
      Head head = head(operator);
      if (operator.kind() instanceof OperatorKind.Extern || operator.imported().isPresent()) {
        methods.add(overloads.forParse(head, head.name(), operation.apply(operator)));
      } else if (Walks.changesArguments(operator)) {
        CodeBlock call = CodeBlock.of("$N($L)", onNormalForms(operator), walks.arguments(operator));
        methods.addAll(
            overloads.of(
                head, guard.before(operator).toBuilder().add(returning(call)).build(), isHeard));
        methods.add(overloads.forParse(head, onNormalForms(operator), operation.apply(operator)));
      } else {
        methods.addAll(overloads.of(head, operation.apply(operator), isHeard));
      }
    }
    for (Sort sort : spec.signature().declaredSorts()) {
      if (sort.isAdopted() && sort.imported().isEmpty()) {
        CodeBlock call = walks.enter(sort, CodeBlock.of("term"), "term");
        methods.addAll(
            overloads.of(
                normaliser(sort),
                guard.beforeTerms().toBuilder().add(returning(call)).build(),
                isHeard));
      }
    }
    if (names.parsers().untyped().isPresent()) {
      boolean hasValues = exposed().stream().anyMatch(operator -> operator.sort().isBuiltIn());
      String returned =
          hasValues ? NORMAL_FORM + ", or the boxed value of a function" : NORMAL_FORM;
      Head any = parser(names.parsers().untyped().get(), "any sort", ClassName.OBJECT, returned);
      methods.addAll(overloads.of(any, returnNumbers(read.apply("")), isHeard));
    }
    for (Sort sort : spec.signature().declaredSorts()) {
      CodeBlock term = CodeBlock.of("($T) $L", names.of(sort), read.apply(sort.name()));
      String described = "sort " + JavaText.javadoc(sort.name());
      Head typed = parser(names.parsers().of(sort), described, names.of(sort), NORMAL_FORM);
      methods.addAll(overloads.of(typed, returnNumbers(term), isHeard));
    }
    for (Sort sort : conversions.ownSorts()) {
      for (String name : names.converters(sort)) {
        for (Argument value :
            List.of(
                new Argument(TypeName.LONG, "value", "a number", CodeBlock.of("")),
                reference(ClassName.get(BigInteger.class), "value", "a number"))) {
          CodeBlock term = numerals.ofVariable(sort, value.name(), value.type().isPrimitive());
          methods.addAll(overloads.of(converter(name, sort, value), returnNumbers(term), false));
        }
      }
    }
    return methods;
  }

  /** The operators that {@code parse} knows. */
  List<Operator> exposed() {
    return spec.signature().declaredOperators().stream().filter(target::exposes).toList();
  }

  NumeralCalls numerals() {
    return numerals;
  }

  /** The statements that return the normal form of a {@link Whole}. */
  CodeBlock returnNormalForm(Sort sort, CodeBlock value) {
    return returnNumbers(numerals.ofWhole(sort, value));
  }

  /** The statements that return a value whose computation may need the numerals. */
  private CodeBlock returnNumbers(CodeBlock value) {
    return guard.beforeNumbers().toBuilder().add(returning(value)).build();
  }

  static CodeBlock returning(CodeBlock value) {
    return CodeBlock.builder().addStatement("return $L", value).build();
  }

  private Head head(Operator operator) {
    CodeBlock summary =
        OperatorDocs.describe(operator.comment(), "Computes " + OperatorDocs.form(operator) + ".");
    List<Argument> arguments;
    String illegal;
    if (operator.isWide()) {
      String description = "all " + operator.arity() + ", in declared order";
      arguments = List.of(reference(names.of(Type.Basic.ARRAY), JavaNames.ARGUMENTS, description));
      illegal = "their number, or a type or index, is wrong";
    } else {
      arguments = operator.parameters().stream().map(each -> argument(operator, each)).toList();
      illegal = operator.indices().isEmpty() ? "" : "an index is out of range";
    }
    CodeBlock.Builder exceptions = CodeBlock.builder();
    if (!illegal.isEmpty()) {
      exceptions.add("@throws $T if $L\n", IllegalArgumentException.class, illegal);
    }
    return new Head(
        names.method(operator),
        summary,
        arguments,
        names.of(new Type.OfSort(operator.sort())),
        operator.sort().isBuiltIn() ? "the value" : NORMAL_FORM,
        exceptions.add(failures.javadoc(List.of(operator))).build());
  }

  private Argument argument(Operator operator, Parameter parameter) {
    String name = requireNonNull(names.variables(operator).get(parameter));
    Type type = Type.of(parameter);
    CodeBlock check =
        parameter instanceof Parameter.Index index
            ? guard.check(operator, index, name)
            : names.of(type).isPrimitive() ? CodeBlock.of("") : notNull(name, parameter.name());
    return new Argument(names.of(type), name, OperatorDocs.describe(parameter), check);
  }

  private Head normaliser(Sort sort) {
    return new Head(
        Walks.NORMALISE,
        CodeBlock.of(
            "Rewrites a tree from its leaves up. A subtree that no rule changes stays the same object.\n"),
        List.of(reference(names.of(sort), "term", "any tree")),
        names.of(sort),
        NORMAL_FORM,
        CodeBlock.of(
            "@throws $T with its path, if there is a null in the tree\n$L",
            NullPointerException.class,
            parseFailures));
  }

  private Head parser(String name, String sort, TypeName result, String returned) {
    return new Head(
        name,
        CodeBlock.of("Reads a closed term of $L, and normalises it.\n", sort),
        List.of(
            reference(
                ClassName.get(String.class), "text", "the term, in the notation of the spec")),
        result,
        returned,
        CodeBlock.of(
            "@throws $T if the text is not such a term\n$L",
            target.runtime(TermSyntaxException.class),
            parseFailures));
  }

  private Head converter(String name, Sort sort, Argument value) {
    return new Head(
        name,
        CodeBlock.of("Builds the normal form of sort $L that means a number.\n", sort.name()),
        List.of(value),
        names.of(sort),
        NORMAL_FORM,
        CodeBlock.of(
            "@throws $T if there is none, or it is too large\n",
            target.runtime(NumberOutOfRangeException.class)));
  }
}
