package org.ddrs.generator.internal.export;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.OperatorKind;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/** What a spec may have beyond first-order rules with {@code ==} and {@code !=}. */
public enum Construct {
  EXTERN("externs"),
  /** A Java type that is not exported as one of Maude's. */
  OTHER_VALUE("values of type %s"),
  STRING_OR_INTEGER("values of type %s"),
  PARTIAL_FUN("'partial fun'"),
  GUARD("guards"),
  COMPUTATION("computations in braces"),
  /** An {@code is} or a {@code where}. */
  BINDING("'is' or 'where'"),
  /** Any but that of one comparison, which is a comparison again. */
  NEGATION("'is not', and 'else' only after one '==' or '!='"),
  LAW("laws such as 'associative' and 'commutative'"),
  LIST("lists"),
  /** One that is not the last item of its list. */
  SEGMENT("pattern with '...' before the end of a list");

  private static final Set<LiteralType> STRINGS_AND_INTEGERS =
      Set.of(LiteralType.STRING, LiteralType.INT, LiteralType.LONG, LiteralType.BIG_INTEGER);

  /** A place where a spec has a construct, and its name after the word "no". */
  public record Use(Span span, String name) {}

  private final String name;

  Construct(String name) {
    this.name = name;
  }

  /** Throws a {@link Fault} at the first construct that a format lacks. */
  static void refuse(Spec spec, String format, Construct... except) {
    Optional<Use> use = first(spec, except);
    if (use.isPresent()) {
      throw new Fault(
          use.get().span(), "cannot export to " + format + ", which has no " + use.get().name());
    }
  }

  /** The first use of any construct but these. */
  public static Optional<Use> first(Spec spec, Construct... except) {
    return Stream.of(values())
        .filter(construct -> !List.of(except).contains(construct))
        .flatMap(construct -> construct.uses(spec).limit(1))
        .findFirst();
  }

  private Stream<Use> uses(Spec spec) {
    return switch (this) {
      case EXTERN -> operators(spec, Operator::computes);
      case OTHER_VALUE -> sorts(spec, type -> !STRINGS_AND_INTEGERS.contains(type));
      case STRING_OR_INTEGER -> sorts(spec, STRINGS_AND_INTEGERS::contains);
      case PARTIAL_FUN -> operators(spec, each -> each.kind() == OperatorKind.Ruled.PARTIAL_FUN);
      case GUARD -> conditions(spec, Condition.Guard.class::isInstance);
      case COMPUTATION -> rules(spec, rule -> rule.terms().anyMatch(Term::hasComputation));
      case BINDING -> conditions(spec, Condition.Match.class::isInstance);
      case NEGATION ->
          conditions(spec, each -> each instanceof Condition.Not && comparison(each).isEmpty());
      case LAW -> operators(spec, Operator::hasLaws);
      case LIST -> operators(spec, Operator::isOfLists);
      case SEGMENT ->
          spec.signature().hasLists() ? rules(spec, Construct::hasSegment) : Stream.empty();
    };
  }

  /** A condition as {@code ==} or {@code !=}, if it is one or the negation of one. */
  public static <T> Optional<Condition.Equality<T>> comparison(Condition<T> condition) {
    return condition.match(
        Optional::of,
        guard -> Optional.empty(),
        match -> Optional.empty(),
        not ->
            not.conditions().size() == 1
                ? comparison(not.conditions().get(0)).map(Condition.Equality::negated)
                : Optional.empty());
  }

  private static boolean hasSegment(Rule rule) {
    return rule.patterns()
        .flatMap(pattern -> pattern.subterms().stream())
        .anyMatch(ListOperator.CONCATENATE::heads);
  }

  private Stream<Use> sorts(Spec spec, Predicate<LiteralType> test) {
    return spec.signature().sorts().stream()
        .filter(sort -> sort.literals().filter(test).isPresent())
        .map(sort -> new Use(sort.span(), name.formatted(sort.name())));
  }

  private Stream<Use> operators(Spec spec, Predicate<Operator> test) {
    return spec.signature().declaredOperators().stream()
        .filter(test)
        .map(operator -> new Use(operator.span(), name));
  }

  private Stream<Use> conditions(Spec spec, Predicate<Condition<Term>> test) {
    return rules(spec, rule -> rule.conditions().stream().anyMatch(test));
  }

  private Stream<Use> rules(Spec spec, Predicate<Rule> test) {
    return spec.rules().stream().filter(test).map(rule -> new Use(rule.scheme().span(), name));
  }
}
