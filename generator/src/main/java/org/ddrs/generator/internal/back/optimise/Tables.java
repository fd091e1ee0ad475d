package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Turns an operator from a few constants to a constant into a table, which is filled as it is used.
 * That pays where its rules call others: a look-up has no branch to predict.
 */
final class Tables {
  private static final int CONSTANTS = 8;
  private static final int SLOTS = 512;

  /** Each table adds to the initialiser of a class. */
  private static final int IN_ALL = 256;

  private final NormalForms normalForms;
  private int count;

  Tables(NormalForms normalForms) {
    this.normalForms = normalForms;
  }

  /** The body of an operator's method, with a look-up in front if that pays. */
  Block around(Matcher matcher, List<Local> parameters, Block body, Splitter splitter) {
    Operator operator = matcher.operator();
    if (count == IN_ALL
        || operator.arity() < 2
        || operator.isWide()
        || !operator.indices().isEmpty()
        || constants(operator.sort()).isEmpty()
        || body.all().flatMap(block -> block.values().stream()).noneMatch(Tables::calls)) {
      return body;
    }
    Value slot = new Value.Constant(0);
    int size = 1;
    for (int place = 0; place < parameters.size(); place++) {
      List<Operator> constants = constants(operator.operands().get(place).sort());
      size *= constants.size();
      if (constants.size() < 2 || size > SLOTS) {
        return body;
      }
      Value ordinal = new Value.Ordinal(parameters.get(place), constants);
      Value shifted =
          new Value.Computed(
              Operation.MULTIPLY, List.of(slot, new Value.Constant(constants.size())));
      slot = place == 0 ? ordinal : new Value.Computed(Operation.ADD, List.of(shifted, ordinal));
    }
    count++;
    return new Block.Once(slot, size, splitter.outline(body).values().get(0));
  }

  private static boolean calls(Value value) {
    return value instanceof Value.Call || value.parts().stream().anyMatch(Tables::calls);
  }

  /** The normal forms of a sort, if they are a few constants; or else none. */
  private List<Operator> constants(Sort sort) {
    List<Operator> all = normalForms.constructors(sort);
    return !sort.isBuiltIn()
            && all.size() <= CONSTANTS
            && all.stream().allMatch(each -> each.arity() == 0)
        ? all
        : List.of();
  }
}
