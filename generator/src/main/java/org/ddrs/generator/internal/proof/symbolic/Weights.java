package org.ddrs.generator.internal.proof.symbolic;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * A size for terms, which is at least 2. A term weighs what the form of its root makes of the
 * weights of its operands. Values weigh nothing.
 *
 * @param forms by the names of operators; one that is not here has {@link Form#SUM}
 * @param bounded the operators of which it is claimed that a result weighs no more than the call
 * @param tracksValues whether it is also claimed that such a result, unless it is lighter, has only
 *     values that the call had or that the rules mention
 */
public record Weights(Map<String, Form> forms, List<String> bounded, boolean tracksValues) {
  public static final Weights NONE = new Weights(Map.of(), List.of(), false);

  /** How a weight follows from those of the operands that are terms. With none, it is 2. */
  public enum Form {
    /** The largest. */
    LARGEST,
    /** Their sum, plus 1. */
    SUM,
    /** Their product; or twice the only one. Such an operator can be distributed over a sum. */
    PRODUCT
  }

  public Form form(Operator operator) {
    return forms.getOrDefault(operator.name(), Form.SUM);
  }

  /** Whether only finitely many terms over finitely many values weigh less than any one bound. */
  public boolean areFinitary(Signature signature) {
    return signature.declaredOperators().stream()
        .allMatch(
            each -> each.isFunction() || form(each) != Form.LARGEST || !canNest(each, signature));
  }

  /** Whether a term with this root can have another of its sort inside. */
  public static boolean canNest(Operator operator, Signature signature) {
    Set<Sort> inside = new HashSet<>();
    operator.operands().forEach(operand -> inside.add(operand.sort()));
    int before;
    do {
      before = inside.size();
      signature.declaredOperators().stream()
          .filter(each -> !each.isFunction() && inside.contains(each.sort()))
          .toList()
          .forEach(each -> each.operands().forEach(operand -> inside.add(operand.sort())));
    } while (inside.size() > before);
    return inside.contains(operator.sort());
  }
}
