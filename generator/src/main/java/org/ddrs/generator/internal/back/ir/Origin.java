package org.ddrs.generator.internal.back.ir;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Scheme;

/**
 * The rule that some statements come from.
 *
 * @param operator the operator that it rewrites
 * @param stage how far it has got
 * @param comment what a reader of the generated code is told there
 * @param variables what each of its variables stands for; these values are not evaluated, and only
 *     let a pass give the same values the same names
 * @param ranges where the indices of its left side lie, also those that needed no test
 */
public record Origin(
    Operator operator,
    Scheme scheme,
    Stage stage,
    String comment,
    Map<String, Value> variables,
    Map<Value, Range> ranges) {
  /** What follows the mark of a rule. */
  public enum Stage {
    /** A comparison of terms, or a computation that makes no call. */
    TESTS,
    /** Any other condition or computation. It is a step, since it may recurse and apply no rule. */
    CALLS,
    APPLIES,
    /** The rest of an earlier rule's right side, to which this rule was applied at compile time. */
    UNFOLDED
  }

  public boolean isApplied() {
    return stage == Stage.APPLIES;
  }

  public Origin withNote(String note) {
    return new Origin(operator, scheme, stage, comment + "\n" + note, variables, ranges);
  }

  public Origin withoutVariables() {
    return new Origin(operator, scheme, stage, comment, Map.of(), ranges);
  }

  public Origin unfolded() {
    return new Origin(operator, scheme, Stage.UNFOLDED, comment, Map.of(), Map.of());
  }

  Origin map(UnaryOperator<Value> change) {
    Map<String, Value> changed = new LinkedHashMap<>();
    variables.forEach((name, value) -> changed.put(name, change.apply(value)));
    Map<Value, Range> moved = new HashMap<>();
    ranges.forEach((index, range) -> moved.put(change.apply(index), range));
    return new Origin(operator, scheme, stage, comment, changed, moved);
  }
}
