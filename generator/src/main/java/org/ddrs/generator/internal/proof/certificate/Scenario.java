package org.ddrs.generator.internal.proof.certificate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Unifier;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * One way in which some evaluations can go. Each of its variables stands for a normal form.
 *
 * @param calls those of which only lemmas speak
 * @param normal terms that have no redex
 * @param fresh no variable from this number on is in use
 */
record Scenario(List<Two> equations, List<Two> calls, List<Term> normal, int fresh) {
  static final Scenario EMPTY = new Scenario(List.of(), List.of(), List.of(), 0);

  /** The two sides of an equation, or a call and its result. */
  record Two(Term first, Term second) {}

  /** Some sizes that are asked for, and what is known of the unknowns in them. */
  record Sized(Inequalities known, List<SizeForm> sizes) {}

  /** Takes this many more variables into use. */
  Scenario reserving(int count) {
    return new Scenario(equations, calls, normal, fresh + count);
  }

  /** Empty if the terms cannot be equal. */
  Optional<Scenario> equating(Term first, Term second, Fuel fuel) {
    fuel.spend(10);
    return Unifier.clash(first, second)
        ? Optional.empty()
        : Optional.of(new Scenario(plus(equations, new Two(first, second)), calls, normal, fresh))
            .filter(next -> next.unifier(fuel).isPresent());
  }

  /** The result of the call is the variable {@link #fresh}. */
  Scenario calling(Term call) {
    return new Scenario(
        equations, plus(calls, new Two(call, TrsRule.variable(fresh))), normal, fresh + 1);
  }

  Optional<Term> resultOf(Term call) {
    return calls.stream().filter(each -> each.first.equals(call)).map(Two::second).findFirst();
  }

  Scenario withNormal(Term term) {
    return new Scenario(equations, calls, plus(normal, term), fresh);
  }

  /** The sizes of some terms, in each case that the lemmas tell apart and do not refute. */
  List<Sized> sizes(List<Term> terms, Sizes sizes, Predicate<Term> mayBeNormal, Fuel fuel) {
    Unifier unifier = unifier(fuel).orElseThrow();
    if (!normal.stream().map(unifier::apply).allMatch(mayBeNormal)) {
      return List.of();
    }
    Map<Term, SizeForm> unknowns = new HashMap<>();
    Function<Term, SizeForm> size = term -> size(unifier.apply(term), sizes, unknowns, fuel);
    List<SizeForm> asked = terms.stream().map(size).toList();
    List<Inequalities> cases = List.of(Inequalities.NONE);
    for (Two call : calls) {
      List<Sizes.Lemma> lemmas = sizes.lemmas(((Term.Rooted) call.first).symbol());
      if (!lemmas.isEmpty()) {
        String root = unifier.apply(call.second).match(any -> "", value -> value.symbol().id());
        List<SizeForm> parts = plus(call.first.operands(), call.second).stream().map(size).toList();
        cases =
            cases.stream()
                .flatMap(known -> assuming(known, lemmas, root, parts, fuel))
                .filter(known -> !known.areContradictory(fuel))
                .toList();
      }
    }
    return cases.stream().map(known -> new Sized(known, asked)).toList();
  }

  private static Stream<Inequalities> assuming(
      Inequalities known, List<Sizes.Lemma> lemmas, String root, List<SizeForm> parts, Fuel fuel) {
    Inequalities always = known;
    List<SizeForm> ifPositive = new ArrayList<>();
    for (Sizes.Lemma lemma : lemmas) {
      String constant = lemma.results().constant();
      if (constant.isEmpty() || constant.equals(root)) {
        fuel.spend(10L * parts.size());
        SizeForm form = SizeForm.of(lemma.function(), parts);
        if (lemma.results().isPositive()) {
          ifPositive.add(form);
        } else {
          always = always.and(form);
        }
      }
    }
    if (ifPositive.isEmpty()) {
      return Stream.of(always);
    }
    SizeForm result = parts.get(parts.size() - 1);
    Inequalities positive = always.and(result.plus(-1));
    for (SizeForm form : ifPositive) {
      positive = positive.and(form);
    }
    return Stream.of(always.and(SizeForm.ZERO.minus(result)), positive);
  }

  private static SizeForm size(Term term, Sizes sizes, Map<Term, SizeForm> unknowns, Fuel fuel) {
    fuel.spend(10);
    return term.match(
        variable -> unknowns.computeIfAbsent(variable, key -> SizeForm.unknown(unknowns.size())),
        rooted ->
            sizes.size(
                rooted.symbol(),
                rooted.operands().stream()
                    .map(each -> size(each, sizes, unknowns, fuel))
                    .toList()));
  }

  private Optional<Unifier> unifier(Fuel fuel) {
    fuel.spend(10L * equations.size());
    Unifier unifier = new Unifier(fuel);
    return equations.stream().allMatch(each -> unifier.add(each.first, each.second))
        ? Optional.of(unifier)
        : Optional.empty();
  }

  static <T> List<T> plus(List<T> items, T item) {
    List<T> more = new ArrayList<>(items);
    more.add(item);
    return more;
  }
}
