package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * What is known, in one case of a {@link CaseSearch}, about some normal forms. Each term in here is
 * a normal form whose unknown parts are variables. Learning something gives new facts, with every
 * term brought up to date; or none, if it contradicts the old ones.
 */
final class Facts {
  /** Asks for the normal form of a call on normal forms; or else, whether it has a value at all. */
  record Query(Term.Application call, boolean isOfDefinedness) {}

  private record OtherRoot(Term term, Symbol root) {}

  private final Fuel fuel;
  private final List<Term> watched = new ArrayList<>();
  private final Map<Query, Term> answers = new LinkedHashMap<>();
  private final Set<List<Term>> unequal = new LinkedHashSet<>();
  private final Set<OtherRoot> otherRoots = new LinkedHashSet<>();
  private int unknowns;

  Facts(Fuel fuel) {
    this.fuel = fuel;
  }

  /** A new variable, with a name that no rule can have. */
  Term.Variable unknown(Sort sort) {
    return new Term.Variable("?" + unknowns++, sort);
  }

  /** Follows a normal form from here on. Gives its index among the {@link #watched}. */
  int watch(Term normalForm) {
    watched.add(normalForm);
    return watched.size() - 1;
  }

  List<Term> watched() {
    return Collections.unmodifiableList(watched);
  }

  /** The watched terms, and the answers. */
  Stream<Term> normalForms() {
    return Stream.concat(watched.stream(), answers.values().stream());
  }

  Map<Query, Term> answers() {
    return Collections.unmodifiableMap(answers);
  }

  /** Evaluation is a function, so a query has one answer. At first that is a new variable. */
  Term answer(Query query, Sort sort) {
    return answers.computeIfAbsent(query, added -> unknown(sort));
  }

  boolean areUnequal(Term a, Term b) {
    return unequal.contains(List.of(a, b)) || unequal.contains(List.of(b, a));
  }

  boolean hasOtherRoot(Term term, Symbol root) {
    return otherRoots.contains(new OtherRoot(term, root));
  }

  Optional<Facts> withUnequal(Term a, Term b) {
    Optional<Facts> more = with(new Unifier(fuel));
    more.ifPresent(facts -> facts.unequal.add(List.of(a, b)));
    return more;
  }

  Optional<Facts> withOtherRoot(Term term, Symbol root) {
    Optional<Facts> more = with(new Unifier(fuel));
    more.ifPresent(facts -> facts.otherRoots.add(new OtherRoot(term, root)));
    return more;
  }

  Optional<Facts> withRoot(Term term, Symbol root) {
    return withEqual(
        term, root.apply(root.operandSorts().stream().<Term>map(this::unknown).toList()));
  }

  Optional<Facts> withEqual(Term a, Term b) {
    return Unifier.of(a, b, fuel).flatMap(this::with);
  }

  private Optional<Facts> with(Unifier unifier) {
    Facts next = new Facts(fuel);
    next.unknowns = unknowns;
    watched.forEach(term -> next.watched.add(unifier.apply(term)));
    unequal.forEach(pair -> next.unequal.add(pair.stream().map(unifier::apply).toList()));
    otherRoots.forEach(
        each -> next.otherRoots.add(new OtherRoot(unifier.apply(each.term()), each.root())));
    for (Map.Entry<Query, Term> each : answers.entrySet()) {
      Query query = each.getKey();
      Term answer = unifier.apply(each.getValue());
      Term rival =
          next.answers.putIfAbsent(
              new Query((Term.Application) unifier.apply(query.call()), query.isOfDefinedness()),
              answer);
      if (rival != null && !rival.equals(answer)) {
        // Two queries have become one, so their answers are equal too.
        return unifier.add(rival, answer) ? with(unifier) : Optional.empty();
      }
    }
    return Optional.of(next).filter(Facts::isConsistent);
  }

  private boolean isConsistent() {
    return unequal.stream().noneMatch(pair -> pair.get(0).equals(pair.get(1)))
        && otherRoots.stream()
            .noneMatch(
                each ->
                    each.term() instanceof Term.Application known
                        && known.symbol().equals(each.root()));
  }
}
