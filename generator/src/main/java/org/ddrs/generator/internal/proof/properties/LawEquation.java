package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/** A law of an operator, as two terms. */
record LawEquation(Operator operator, Law law, Term left, Term right) {
  /** Those of all the operators, in declared order. */
  static List<LawEquation> of(Signature signature) {
    return signature.declaredOperators().stream()
        .flatMap(operator -> operator.laws().stream().map(law -> of(operator, law)))
        .toList();
  }

  private static LawEquation of(Operator operator, Law law) {
    Sort sort = operator.operands().get(0).sort();
    Term x = new Term.Variable("x", sort);
    Term y = new Term.Variable("y", sort);
    Term z = new Term.Variable("z", sort);
    BiFunction<Term, Term, Term> f = (a, b) -> new Symbol(operator, List.of()).apply(List.of(a, b));
    return switch (law) {
      case ASSOCIATIVE ->
          new LawEquation(operator, law, f.apply(f.apply(x, y), z), f.apply(x, f.apply(y, z)));
      case COMMUTATIVE -> new LawEquation(operator, law, f.apply(x, y), f.apply(y, x));
      case IDEMPOTENT -> new LawEquation(operator, law, f.apply(x, x), x);
    };
  }

  /** As in "the commutative law of plus". */
  String name() {
    return "the " + law.word() + " law of " + operator;
  }

  /** Says that an instance is false, if its sides have different values. */
  Optional<String> falsehood(Substitution instance, TermValues values) {
    Domain domain = left.sort().domain().orElseThrow();
    return values
        .of(instance.apply(left))
        .flatMap(
            before ->
                values
                    .of(instance.apply(right))
                    .filter(after -> !after.equals(before))
                    .map(
                        after ->
                            "%s is not %s: %s means %s, but %s means %s%s"
                                .formatted(
                                    operator,
                                    law.word(),
                                    print(left, instance),
                                    before.in(domain),
                                    print(right, instance),
                                    after.in(domain),
                                    Violation.where(values.assignment().used()))));
  }

  /** An instance of a side, with the brackets that a printed chain leaves out. */
  private String print(Term side, Substitution instance) {
    return side instanceof Term.Variable
        ? Phrases.term(instance.apply(side))
        : operator
            + "("
            + print(side.operand(0), instance)
            + ", "
            + print(side.operand(1), instance)
            + ")";
  }
}
