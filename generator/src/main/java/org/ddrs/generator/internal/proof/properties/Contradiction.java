package org.ddrs.generator.internal.proof.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Term;

/** Finds conditions that cannot all hold, whatever their variables stand for. */
final class Contradiction {
  private final Subject subject;
  private final Fuel fuel;
  private final Set<Term> normalForms = new HashSet<>();

  private Contradiction(Subject subject, Fuel fuel) {
    this.subject = subject;
    this.fuel = fuel;
  }

  static boolean isIn(List<Condition<Term>> conditions, Subject subject, Fuel fuel) {
    Contradiction search = new Contradiction(subject, fuel);
    List<Condition.Equality<Term>> all =
        conditions.stream()
            .map(each -> each.match(test -> test.map(search::evaluated)))
            .flatMap(each -> Stream.of(each, each.swapped()))
            .toList();
    fuel.spend((long) all.size() * all.size());
    return all.stream()
        .anyMatch(
            first ->
                search.fails(first)
                    || all.stream().anyMatch(second -> search.exclude(first, second)));
  }

  /** A closed side is as good as its normal form. */
  private Term evaluated(Term side) {
    Optional<Term> normalForm = side.isGround() ? subject.normalForm(side, fuel) : Optional.empty();
    normalForm.ifPresent(normalForms::add);
    return normalForm.orElse(side);
  }

  private boolean fails(Condition.Equality<Term> condition) {
    return condition.equal()
        ? differ(condition.left(), condition.right())
        : condition.left().equals(condition.right());
  }

  private boolean exclude(Condition.Equality<Term> first, Condition.Equality<Term> second) {
    return first.equal()
        && first.left().equals(second.left())
        && (second.equal()
            ? differ(first.right(), second.right())
            : first.right().equals(second.right()));
  }

  private boolean differ(Term a, Term b) {
    return normalForms.contains(a) && normalForms.contains(b) && !a.equals(b);
  }
}
