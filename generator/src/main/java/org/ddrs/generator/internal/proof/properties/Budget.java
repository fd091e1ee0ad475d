package org.ddrs.generator.internal.proof.properties;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * The fuel that all the searches for one spec may take together. It is divided into fixed shares,
 * and a search that runs several times draws on the same share each time. No search can use what
 * another has left, so a verdict does not depend on which other properties were asked for.
 */
final class Budget {
  /** Within a share, the most for one search for a witness. */
  static final long SEARCH = 2_000_000;

  /** Within a share, the most for one rule or term. */
  static final long ITEM = 100_000;

  /** What the budget is spent on, in millions of units. The paper's systems need far less. */
  enum Share {
    // For several properties.
    AUTOMATON(20),
    GRAMMAR(20),
    SAMPLES(2),
    RANGES_OF_OPERANDS(5),

    // For sound.
    POLYNOMIALS(20),
    VALUES(2),
    UNSOUND_INSTANCES(3),
    IDENTITIES(10),
    SAMPLED_STEPS(30),
    SOUND_STEPS(150),
    RANDOM_STEPS(120),
    SHRINKING(5),

    // For normal-forms.
    CASES_OF_OPERATORS(10),
    STUCK_TERMS(20),
    STUCK_TERM_TRIALS(2),
    REDEXES(20),
    SMALL_TERMS(2),

    // For distinct-values.
    RANGES(20),
    COLLISIONS(2),

    // For termination. A time limit takes the place of the first.
    TERMINATION(300),
    INNERMOST_LOOPS(10),
    EVIDENT_LOOPS(20),

    // For confluence and ground-confluence.
    CRITICAL_PAIRS(10),
    JOINS(20),
    UNJOINED_PAIRS(5),
    FORKS(5),
    INNER_REDEXES(2),

    // For complete.
    CASES_OF_FUNS(20),
    MISSING_CALLS(10),
    GUARDS_OF_FUNS(40),
    // For the warnings about hidden rules.
    SUBSUMED_RULES(20),
    COVERED_RULES(2),
    CASES_OF_RULES(10),
    APPLIED_RULES(10),
    GUARDS_OF_RULES(40);

    private final int millions;

    Share(int millions) {
      this.millions = millions;
    }

    long units() {
      return millions * 1_000_000L;
    }
  }

  private final Fuel whole;
  private final Map<Share, Long> left = new EnumMap<>(Share.class);

  /** Takes fuel that is unlimited, or limited only by a clock. */
  Budget(Fuel whole) {
    this.whole = whole;
  }

  /**
   * The result of work on one rule or term. It is empty if that takes long, or if an evaluation
   * ends in an exception: either way nothing is learnt.
   */
  static <T> Optional<T> item(Fuel search, Function<Fuel, T> work) {
    return item(search, ITEM, work);
  }

  /** The same, with another allowance. */
  static <T> Optional<T> item(Fuel search, long units, Function<Fuel, T> work) {
    try {
      return search.attempt(units, work);
    } catch (NoResult none) {
      return Optional.empty();
    }
  }

  /** The result of some work, unless it needs more than is left of its share. */
  <T> Optional<T> attempt(Share share, Function<Fuel, T> work) {
    return whole.attempt(
        left.getOrDefault(share, share.units()),
        part -> {
          try {
            return work.apply(part);
          } finally {
            left.put(share, Math.max(0, part.left()));
          }
        });
  }

  /** The same, for work that may take only so many units of its share. */
  <T> Optional<T> attempt(Share share, long units, Function<Fuel, T> work) {
    return find(share, part -> part.attempt(units, work));
  }

  /** An attempt that may also end without a result. */
  <T> Optional<T> find(Share share, Function<Fuel, Optional<T>> work) {
    return attempt(share, work).flatMap(result -> result);
  }

  /** Does some work as far as its share reaches, and says whether that was to its end. */
  boolean completes(Share share, Consumer<Fuel> work) {
    return attempt(
            share,
            part -> {
              work.accept(part);
              return part;
            })
        .isPresent();
  }
}
