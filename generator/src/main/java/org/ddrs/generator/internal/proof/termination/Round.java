package org.ddrs.generator.internal.proof.termination;

import static org.ddrs.generator.internal.proof.termination.Shape.arctic;
import static org.ddrs.generator.internal.proof.termination.Shape.natural;
import static org.ddrs.generator.internal.proof.termination.Technique.interpretation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Range;

/**
 * One round of the search: which techniques it tries, and with how much fuel.
 *
 * @param budget the fuel for one technique on one problem
 * @param refinements how often in a row the pairs of a problem may be narrowed or instantiated
 * @param forLoops the fuel for loops, if the round ends without a proof
 */
record Round(List<Technique> techniques, long budget, int refinements, long forLoops) {
  private static final Range BIT = new Range(0, 1);
  private static final Range TO_TWO = new Range(0, 2);
  private static final Range TO_THREE = new Range(0, 3);
  private static final Range SIGNED = new Range(-1, 2);

  private static final List<Technique> CHEAP =
      List.of(
          Technique.subterms(),
          Technique.descent(),
          Technique.removal(natural(1, BIT, TO_TWO, 8)),
          interpretation(natural(1, BIT, BIT, 4)),
          Technique.products());

  private static final Technique SIZES = Technique.sizes();

  private static final List<Technique> MODERATE =
      join(
          CHEAP,
          interpretation(arctic(1, new Range(0, 4), 8)),
          interpretation(natural(1, TO_TWO, TO_THREE, 10)),
          Technique.paths(Optional.empty()),
          interpretation(natural(1, TO_TWO, SIGNED, 6)),
          interpretation(arctic(1, SIGNED, 5)),
          Technique.paths(Optional.of(arctic(1, TO_THREE, 6))),
          interpretation(arctic(2, BIT, 3)),
          interpretation(natural(2, BIT, BIT, 4)),
          SIZES);

  private static final List<Technique> ALL =
      join(
          MODERATE,
          interpretation(arctic(2, SIGNED, 5)),
          interpretation(natural(3, BIT, BIT, 4)),
          interpretation(arctic(3, BIT, 3)),
          interpretation(natural(2, TO_TWO, TO_THREE, 8)));

  /**
   * These techniques seldom search long. The budget is large so that they can encode thousands of
   * rules.
   */
  static final Round FIRST = new Round(CHEAP, 30_000_000, 0, 2_000_000);

  /** The last round before budgets grow. */
  static final Round REFINING = new Round(MODERATE, 3_000_000, 3, 8_000_000);

  /** Once budgets grow, each is four times the last, so work that is repeated is a small part. */
  static List<Round> all() {
    List<Round> rounds = new ArrayList<>(List.of(FIRST));
    rounds.add(new Round(MODERATE, 3_000_000, 0, 4_000_000));
    rounds.add(REFINING);
    for (long budget = 12_000_000; budget < 20_000_000_000L; budget *= 4) {
      rounds.add(new Round(ALL, budget, 5, 2 * budget));
    }
    return rounds;
  }

  /** For a problem that no order is likely to solve: all that is tried after the first round. */
  static final Round BRIEF = new Round(join(CHEAP, SIZES), 3_000_000, 3, 4_000_000);

  /**
   * For a program, between the other rounds. The solver is slow to start, so it waits for those.
   */
  static Round reasoning() {
    return new Round(
        join(CHEAP, new Reasoning().techniques().toArray(Technique[]::new)), 100_000_000, 0, 0);
  }

  Round withoutRefinements() {
    return new Round(techniques, budget, 0, forLoops);
  }

  /**
   * Whether to go on to other problems when one is stuck, so that the search for loops has fewer
   * calls to try.
   */
  boolean isThorough() {
    return !techniques.containsAll(MODERATE);
  }

  private static List<Technique> join(List<Technique> first, Technique... more) {
    return Stream.concat(first.stream(), Stream.of(more)).toList();
  }
}
