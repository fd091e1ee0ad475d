package org.ddrs.generator.internal.back.passes;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

/**
 * Turns an operator from a few constants to a constant into a table, which is filled as it is used.
 * That pays where its rules call others: a look-up has no branch to predict.
 *
 * <pre>
 * xor(a, b):    becomes    xor(a, b):
 *   ...                      cached at ordinal(a) * 2 + ordinal(b):
 *                              return xorPart1(a, b)
 * </pre>
 *
 * <p>This is sound because those constants are all the normal forms of their sorts.
 */
final class Tabulation {
  private static final int CONSTANTS = 8;
  private static final int SLOTS = 512;

  /** Each table adds to the initialiser of a class. */
  private static final int IN_ALL = 256;

  private final NormalForms normalForms;
  private final Worklist worklist;
  private int count;

  private Tabulation(Program program) {
    this.normalForms = program.normalForms();
    this.worklist = new Worklist(program);
  }

  static Program tabulate(Program program) {
    Tabulation pass = new Tabulation(program);
    return pass.worklist.changeOld(pass::tabulate);
  }

  private Method tabulate(Method method) {
    Operator operator = method.label().operator();
    if (count == IN_ALL
        || method.label().role() != Label.Role.RULES
        || operator.arity() < 2
        || !operator.indices().isEmpty()
        || constants(operator.sort()).isEmpty()
        || method.values().noneMatch(Value.Call.class::isInstance)) {
      return method;
    }
    Value slot = new Value.Index(0);
    int size = 1;
    for (int place = 0; place < operator.arity(); place++) {
      List<Value> constants = constants(operator.operands().get(place).sort());
      size *= constants.size();
      if (constants.size() < 2 || size > SLOTS) {
        return method;
      }
      Stream<Value> parts =
          Stream.concat(Stream.of(method.parameters().get(place)), constants.stream());
      Value ordinal = Primitive.ORDINAL.of(Type.Basic.INDEX, parts.toList());
      Value shifted = Primitive.MULTIPLY.of(slot, new Value.Index(constants.size()));
      slot = place == 0 ? ordinal : Primitive.ADD.of(shifted, ordinal);
    }
    count++;
    // The rules move to a part, so that the look-up is small enough for the JIT to inline.
    Method rules =
        worklist.part(operator, method.label().result(), method.parameters(), method.body());
    worklist.add(rules);
    Value call = new Value.Call(rules.label(), List.copyOf(method.parameters()));
    return method.with(new Cached(slot, size, new Block.Return(call)));
  }

  /** The normal forms of a sort, if they are a few constants; or else none. */
  private List<Value> constants(Sort sort) {
    List<Operator> all = normalForms.constructors(sort);
    return all.size() <= CONSTANTS && all.stream().allMatch(each -> each.arity() == 0)
        ? all.stream().<Value>map(each -> new Value.Construct(each, List.of())).toList()
        : List.of();
  }
}
