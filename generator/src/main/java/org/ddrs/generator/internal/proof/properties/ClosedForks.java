package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/** Searches for closed terms with two normal forms. */
final class ClosedForks {
  /** How a term was first reached. */
  private record Way(Term from, Rewriter.Step<Rule> step) {}

  private final Subject subject;

  /** Beside ordered rules, only a fork between two overlapping plain ones is a fault. */
  private final boolean isOrdered;

  private final Map<List<Span>, Fork> bySchemes = new LinkedHashMap<>();

  private ClosedForks(Subject subject) {
    this.subject = subject;
    this.isOrdered = subject.isOrdered();
  }

  /**
   * Finds at most one fork for each two schemes. If the rules terminate and have a fork, then an
   * instance of a critical pair is one; so each pair gets a short search and then a long one. Rules
   * that do not terminate can fork elsewhere, so small terms are explored too.
   */
  static List<Fork> find(Subject subject, List<CriticalPair> unjoined) {
    ClosedForks forks = new ClosedForks(subject);
    for (long share : List.of(Budget.ITEM / 25, 2 * Budget.ITEM)) {
      forks.searchIfNoneYet(
          Budget.SEARCH,
          search -> unjoined.forEach(pair -> forks.instantiate(pair, share, search)));
    }
    if (!forks.isOrdered) {
      if (subject.hasLaws()) {
        forks.searchIfNoneYet(Budget.SEARCH / 2, forks::exploreSearches);
      }
      forks.searchIfNoneYet(Budget.SEARCH / 4, forks::exploreSmallTerms);
    }
    return List.copyOf(forks.bySchemes.values());
  }

  private void searchIfNoneYet(long units, Consumer<Fuel> search) {
    if (bySchemes.isEmpty()) {
      subject.budget().completes(Share.FORKS, share -> share.completes(units, search));
    }
  }

  private static List<Span> key(Scheme first, Scheme second) {
    return Stream.of(first.span(), second.span())
        .sorted(Comparator.comparing(Span::position))
        .toList();
  }

  private void add(Fork fork) {
    bySchemes.putIfAbsent(key(fork.first().scheme(), fork.second().scheme()), fork);
  }

  private void instantiate(CriticalPair pair, long share, Fuel search) {
    if (!bySchemes.containsKey(key(pair.outer().rule().scheme(), pair.inner().rule().scheme()))) {
      BiFunction<Substitution, Fuel, Optional<Fork>> trial =
          (instance, item) ->
              forkAt(subject.canonical(instance.apply(pair.peak()), item), pair, item);
      search
          .find(share, part -> subject.samples().first(pair.peak(), trial, part))
          .ifPresent(this::add);
    }
  }

  private Optional<Fork> forkAt(Term term, CriticalPair pair, Fuel fuel) {
    Predicate<Rewriter.Step<Rule>> isOfPair =
        step ->
            Stream.of(pair.outer(), pair.inner())
                .anyMatch(
                    own ->
                        own.position().equals(step.position()) && own.rule().equals(step.rule()));
    List<Rewriter.Step<Rule>> steps = subject.steps().all(term, fuel);
    return Fork.among(
        term, isOrdered ? steps.stream().filter(isOfPair).toList() : steps, subject, fuel);
  }

  /**
   * Tries the left side of each plain rule that searches, since it can overlap itself; and each
   * chain in which two left sides may share an operand.
   */
  private void exploreSearches(Fuel search) {
    List<Term.Application> lefts =
        subject.spec().rules().stream()
            .filter(rule -> !rule.isRun() && rule.searches())
            .map(Rule::left)
            .distinct()
            .toList();
    lefts.forEach(left -> sample(left, search));
    for (Term.Application left : lefts) {
      Symbol root = left.symbol();
      for (Term other : root.operator().is(Law.ASSOCIATIVE) ? lefts : List.<Term.Application>of()) {
        search.spend(1);
        if (left.hasSameRoot(other)) {
          List<Term> operands = Chains.operands(root, other.shift(left.variableBound()));
          sample(
              root.apply(List.of(left, Chains.of(root, operands.subList(1, operands.size())))),
              search);
          sample(
              root.apply(List.of(Chains.of(root, operands.subList(0, operands.size() - 1)), left)),
              search);
        }
      }
    }
  }

  private void sample(Term peak, Fuel search) {
    BiFunction<Substitution, Fuel, Optional<Fork>> trial =
        (instance, item) -> {
          Term term = subject.canonical(instance.apply(peak), item);
          return Fork.among(term, subject.steps().all(term, item), subject, item);
        };
    if (bySchemes.isEmpty()) {
      search
          .find(Budget.ITEM / 2, part -> subject.samples().first(peak, trial, part))
          .ifPresent(this::add);
    }
  }

  private void exploreSmallTerms(Fuel search) {
    ClosedTerms.explore(
        subject.spec().signature(),
        subject.samples().values(),
        (root, size) -> bySchemes.isEmpty() && !root.computes(),
        (term, size) -> {
          if (!subject.canonical(term, search).equals(term)) {
            return false;
          }
          Optional<Fork> fork =
              Budget.item(search, Budget.ITEM / 20, item -> explore(term, item))
                  .flatMap(found -> found);
          fork.ifPresent(this::add);
          return true;
        },
        search);
  }

  /** Follows every reduction, breadth first. */
  private Optional<Fork> explore(Term start, Fuel fuel) {
    Map<Term, Way> ways = new HashMap<>();
    List<Term> normalForms = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty() && normalForms.size() < 2) {
      Term term = pending.remove();
      List<Rewriter.Step<Rule>> steps = subject.steps().all(term, fuel);
      if (steps.isEmpty() && subject.steps().isNormal(term, fuel)) {
        normalForms.add(term);
      }
      for (Rewriter.Step<Rule> step : steps) {
        if (!step.result().equals(start)
            && ways.putIfAbsent(step.result(), new Way(term, step)) == null) {
          pending.add(step.result());
        }
      }
    }
    if (normalForms.size() < 2) {
      return Optional.empty();
    }
    List<Rewriter.Step<Rule>> first = stepsTo(normalForms.get(0), ways);
    List<Rewriter.Step<Rule>> second = stepsTo(normalForms.get(1), ways);
    Term peak = start;
    while (first.get(0).result().equals(second.get(0).result())) {
      peak = first.remove(0).result();
      second.remove(0);
    }
    return Optional.of(
        new Fork(
            peak,
            new Fork.Branch(first, normalForms.get(0)),
            new Fork.Branch(second, normalForms.get(1))));
  }

  private static List<Rewriter.Step<Rule>> stepsTo(Term end, Map<Term, Way> ways) {
    List<Rewriter.Step<Rule>> steps = new ArrayList<>();
    for (Way way = ways.get(end); way != null; way = ways.get(way.from())) {
      steps.add(0, way.step());
    }
    return steps;
  }
}
