package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * A reduction of every member of a family, to a term that contains another member. It can then be
 * taken again there, with other counts, although no instance of a term need come back.
 *
 * @param path to that member in the last term
 * @param next what each parameter has become there
 */
public record PatternLoop(
    PatternTerm start, List<Step> steps, List<Integer> path, List<Count> next) {

  /**
   * A rule that is applied some times over, from the node at a path on.
   *
   * @param descent how far below one redex the next lies, in a run
   * @param result the whole term afterwards
   */
  public record Step(
      TrsRule rule, List<Integer> path, Count times, int descent, PatternTerm result) {}

  public PatternTerm last() {
    return steps.get(steps.size() - 1).result();
  }

  /** What each step contracts first. */
  public List<PatternTerm> redexes() {
    return IntStream.range(0, steps.size()).mapToObj(i -> before(i).in(steps.get(i).path)).toList();
  }

  /** The single steps, for the member in which each parameter is this number. */
  public List<Loop.Move> moves(int number) {
    List<Loop.Move> moves = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      Position position = before(i).position(step.path, number);
      for (int time = 0; time < step.times.at(number); time++) {
        moves.add(new Loop.Move(step.rule, position));
        for (int level = 0; level < step.descent; level++) {
          position = position.child(0);
        }
      }
    }
    return moves;
  }

  private PatternTerm before(int step) {
    return step == 0 ? start : steps.get(step - 1).result();
  }
}
