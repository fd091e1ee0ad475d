package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ddrs.generator.internal.export.Table;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.properties.Budget.Share;

/**
 * {@code confluence}: of left-linear rules whose critical pairs are trivial (Huet, "Confluent
 * reductions", 1980), and of terminating rules whose critical pairs join (Knuth and Bendix, 1970).
 * With conditions, a pair may also be one that cannot happen, and termination must cover the
 * testing of them (Dershowitz, Okada and Sivakumar, "Confluence of conditional rewrite systems",
 * 1988).
 *
 * <p>The steps of a fun, or of a used spec, are those of {@link Steps}. Each is like a closed rule
 * that overlaps no other of its kind.
 *
 * <p>Both theorems hold modulo laws that no pattern of a plain rule has, since plain unification
 * then finds every overlap. To drop a repeat is not left-linear, so that needs termination.
 */
final class Confluence {
  private static final String TOO_MANY = "the critical pairs are too many, or too large";

  private final Subject subject;

  /** Whether some rule needs more than a match, so that a step on an open term shows nothing. */
  private final boolean hasConditions;

  private final Supplier<CriticalPair.Found> found;
  private final Supplier<List<Fork>> closedForks;

  /** Takes whether it is proved that no closed term has two normal forms, to spare the search. */
  Confluence(Subject subject, BooleanSupplier hasUniqueNormalForms) {
    this.subject = subject;
    this.hasConditions =
        subject.spec().rules().stream().anyMatch(rule -> !rule.alwaysApplies() || rule.isRun());
    this.found = new Lazy<>(() -> CriticalPair.find(subject));
    this.closedForks =
        new Lazy<>(
            () ->
                hasUniqueNormalForms.getAsBoolean()
                    ? List.of()
                    : ClosedForks.find(subject, unjoined()));
  }

  List<Fork> closedForks() {
    return closedForks.get();
  }

  /**
   * The pairs that may give a fork. If a pair joins or cannot happen, that holds of all its
   * instances too.
   */
  private List<CriticalPair> unjoined() {
    List<CriticalPair> unjoined = new ArrayList<>();
    subject
        .budget()
        .completes(
            Share.UNJOINED_PAIRS,
            pass ->
                found.get().pairs().stream()
                    .filter(pair -> !isSettled(pair, pass))
                    .forEach(unjoined::add));
    return unjoined;
  }

  private boolean isSettled(CriticalPair pair, Fuel fuel) {
    return isImpossible(pair, fuel) || join(pair, fuel).isPresent();
  }

  private boolean isImpossible(CriticalPair pair, Fuel fuel) {
    return Budget.item(fuel, 5 * Budget.ITEM, item -> CaseSearch.isImpossible(pair, subject, item))
        .orElse(false);
  }

  private Optional<Term> join(CriticalPair pair, Fuel fuel) {
    return pair.isTrivial()
        ? Optional.of(pair.outer().result())
        : subject
            .unconditionalForm(pair.outer().result(), fuel)
            .filter(
                end ->
                    subject
                        .unconditionalForm(pair.inner().result(), fuel)
                        .equals(Optional.of(end)));
  }

  Outcome check(Supplier<Outcome> termination) {
    Outcome outcome =
        subject
            .budget()
            .attempt(Share.JOINS, pass -> check(termination, pass))
            .orElseGet(() -> Outcome.unknown(TOO_MANY));
    return outcome.isProved() || outcome.isRefuted()
        ? outcome
        : closedForks().stream().findFirst().map(Fork::outcome).orElse(outcome);
  }

  /**
   * A fun has one step on each call. The steps of a used operator may depend on how a chain is
   * built.
   */
  private static boolean mayOverlap(Rule rule) {
    return !rule.operator().isFunction();
  }

  private static Outcome beyondMethod(CriticalPair pair) {
    Scheme scheme = pair.outer().rule().scheme();
    return Outcome.unknown(
        Finding.at(
            scheme.span(),
            "%s overlaps %s in %s; no conditions exclude that, and no rules without conditions join the results"
                .formatted(
                    Phrases.own(scheme),
                    Phrases.name(pair.inner().rule()),
                    Phrases.term(pair.peak()))));
  }

  private Outcome check(Supplier<Outcome> termination, Fuel fuel) {
    Optional<Rule> searching =
        subject.spec().rules().stream()
            .filter(rule -> subject.hasLaws() && mayOverlap(rule) && rule.searches())
            .findFirst();
    if (searching.isPresent()) {
      Scheme scheme = searching.get().scheme();
      return Outcome.unknown(
          Finding.at(
              scheme.span(),
              Phrases.own(scheme)
                  + " matches modulo laws, or has a segment, so its overlaps are not all known"));
    }
    List<CriticalPair> all = found.get().pairs();
    if (found.get().isAll()
        && subject.spec().signature().declaredOperators().stream()
            .noneMatch(each -> each.is(Law.IDEMPOTENT))
        && subject.spec().rules().stream().allMatch(rule -> rule.isPlain() || rule.isRun())
        && all.stream().allMatch(CriticalPair::isTrivial)) {
      String heading =
          hasConditions
              ? "Calls that are judged as they run have one step each. No other rule repeats a variable on the left, and overlapping rules agree."
              : all.isEmpty()
                  ? "The rules are orthogonal: none repeats a variable on the left, and none overlap."
                  : "No rule repeats a variable on the left, and overlapping rules agree:";
      return Outcome.proved(() -> argument(heading, all));
    }
    Optional<CriticalPair> undecided = Optional.empty();
    for (CriticalPair pair : all) {
      if (!isSettled(pair, fuel)) {
        if (hasConditions) {
          return beyondMethod(pair);
        }
        Optional<Fork> fork =
            Fork.among(pair.peak(), List.of(pair.outer(), pair.inner()), subject, fuel);
        if (fork.isPresent()) {
          return fork.get().outcome();
        }
        undecided = undecided.or(() -> Optional.of(pair));
      }
    }
    if (undecided.isPresent()) {
      return Outcome.unknown(
          "rules overlap in "
              + Phrases.term(undecided.get().peak())
              + ", whose evaluation was cut off");
    }
    if (!found.get().isAll()) {
      return Outcome.unknown(TOO_MANY);
    }
    String claim = "every critical pair joins" + (hasConditions ? " or cannot happen" : "");
    if (!termination.get().isProved() && termination.get().isGranted()) {
      return Outcome.followingFromAssumption();
    }
    return termination.get().isProved()
        ? Outcome.proved(() -> argument("The rules terminate, and " + claim + ":", all))
        : Outcome.unknown("it would follow from termination, since " + claim)
            .arguing(() -> argument("The critical pairs:", all));
  }

  private List<String> argument(String heading, List<CriticalPair> joined) {
    List<List<String>> rows = new ArrayList<>();
    for (CriticalPair pair : joined) {
      rows.add(
          List.of(
              Phrases.term(pair.peak()),
              Phrases.name(pair.outer().rule()) + " and " + Phrases.name(pair.inner().rule()),
              isImpossible(pair, subject.fuel())
                  ? "the conditions exclude each other"
                  : "both lead to " + Phrases.term(join(pair, subject.fuel()).orElseThrow())));
    }
    return Table.under(heading, rows);
  }
}
