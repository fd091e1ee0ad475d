package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Range;

/** Runs methods on words at compile time, for a bounded number of steps. */
final class WordEvaluator {
  private static final int STEPS_FOR_A_CALL = 5_000;
  private static final int STEPS_IN_ALL = 5_000_000;
  private static final int DEEPEST = 200;

  /** The steps have run out, or a statement is not about words alone. */
  private static final class Unknown extends Exception {
    private static final long serialVersionUID = 1;

    Unknown() {
      super(null, null, false, false);
    }
  }

  private final Map<Label, Method> methods;
  private int spent;
  private int limit;

  WordEvaluator(Program program) {
    this.methods = program.byLabel();
  }

  /** The word that a value gives, if it reads no local and ends soon. */
  OptionalLong evaluate(Value closed) {
    limit = Math.min(STEPS_IN_ALL, spent + STEPS_FOR_A_CALL);
    try {
      return OptionalLong.of(value(closed, Map.of(), 0));
    } catch (Unknown e) {
      return OptionalLong.empty();
    }
  }

  private long run(Block body, Map<Value, Long> locals, int depth) throws Unknown {
    Block block = body;
    while (!(block instanceof Block.Return end)) {
      if (block instanceof Block.Rule rule) {
        block = rule.rest();
      } else if (block instanceof Block.Let let) {
        locals.put(let.local(), value(let.value(), locals, depth));
        block = let.rest();
      } else if (block instanceof Block.If test) {
        block = value(test.condition(), locals, depth) != 0 ? test.holds() : test.fails();
      } else if (block instanceof Block.Select select) {
        // As in generated code, the last arm takes the numbers that no constant has.
        long code = value(select.index(), locals, depth);
        List<Arm<Range>> arms = select.arms();
        block =
            arms.stream()
                .filter(arm -> code <= arm.label().high())
                .findFirst()
                .orElse(arms.get(arms.size() - 1))
                .body();
      } else {
        throw new Unknown();
      }
    }
    return value(end.value(), locals, depth);
  }

  private long value(Value value, Map<Value, Long> locals, int depth) throws Unknown {
    if (spent >= limit || depth > DEEPEST) {
      throw new Unknown();
    }
    spent++;
    long[] parts = new long[value.parts().size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = value(value.part(i), locals, depth + 1);
    }
    if (value instanceof Local && locals.containsKey(value)) {
      return requireNonNull(locals.get(value));
    } else if (value instanceof Value.Bits word) {
      return word.value();
    } else if (value instanceof Value.Index index) {
      return index.value();
    } else if (value instanceof Value.Call call) {
      Method callee = requireNonNull(methods.get(call.method()));
      Map<Value, Long> arguments = new HashMap<>();
      callee.parameters().forEach(each -> arguments.put(each, parts[arguments.size()]));
      return run(callee.body(), arguments, depth + 1);
    }
    return compute(value, parts);
  }

  private static long compute(Value value, long[] parts) throws Unknown {
    if (Primitive.JOIN.gives(value)) {
      long joined = 0;
      for (int i = 0; i < parts.length; i++) {
        joined = (joined << ((Type.Word) value.part(i).type()).bits()) | parts[i];
      }
      return joined;
    } else if (Primitive.EXTRACT.gives(value)) {
      return (parts[0] >>> parts[1]) & ((Type.Word) value.type()).mask();
    } else if (Primitive.SAME.gives(value)) {
      return parts[0] == parts[1] ? 1 : 0;
    } else if (Primitive.NOT.gives(value)) {
      return 1 - parts[0];
    }
    throw new Unknown();
  }
}
