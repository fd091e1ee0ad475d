package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Runs a method on a few bits at compile time, for all its arguments. The results make one word,
 * from which the method then picks its own with no branch. A closed call becomes its result.
 *
 * <pre>
 * xorPacked(a, b):    becomes    xorPacked(a, b):
 *   select a                       return extract(0x6, join(a, b))
 *   ...
 * </pre>
 *
 * <p>This is sound because a call is replaced only by the result that it has been seen to give.
 */
final class TruthTables {
  /** A word has 2 to this power bits. */
  private static final int OFFSET_BITS = 6;

  private final WordEvaluator evaluator;
  private final Map<Value, Value> closed = new HashMap<>();

  private TruthTables(Program program) {
    this.evaluator = new WordEvaluator(program);
  }

  static Program precompute(Program program) {
    TruthTables pass = new TruthTables(program);
    return program.map(
        method ->
            isOnWords(method)
                ? pass.tabulate(method)
                    .orElseGet(() -> method.mapValues(value -> value.rewrite(pass::fold)))
                : method);
  }

  static boolean isOnWords(Method method) {
    return method.label().hasRules() && method.label().result() instanceof Type.Word;
  }

  private Value fold(Value value) {
    boolean isClosed =
        (value instanceof Value.Call || Primitive.JOIN.gives(value))
            && value.parts().stream().allMatch(Value.Bits.class::isInstance);
    return isClosed && value.type() instanceof Type.Word word
        ? closed.computeIfAbsent(
            value,
            key ->
                evaluator.evaluate(key).stream()
                    .<Value>mapToObj(bits -> new Value.Bits(bits, word))
                    .findFirst()
                    .orElse(key))
        : value;
  }

  private Optional<Method> tabulate(Method method) {
    Type.Word result = (Type.Word) method.label().result();
    // Each result takes 2 to this power bits, so that its offset needs no multiplication.
    int scale = Integer.SIZE - Integer.numberOfLeadingZeros(result.bits() - 1);
    int bits = method.parameters().stream().mapToInt(each -> word(each).bits()).sum();
    if (bits == 0 || bits + scale > OFFSET_BITS) {
      return Optional.empty();
    }
    long table = 0;
    for (int row = 0; row < 1 << bits; row++) {
      OptionalLong entry = evaluator.evaluate(call(method, row, bits));
      if (entry.isEmpty()) {
        return Optional.empty();
      }
      table |= entry.getAsLong() << (row << scale);
    }
    List<Value> offset = new ArrayList<>(method.parameters());
    if (scale > 0) {
      offset.add(new Value.Bits(0, new Type.Word(scale)));
    }
    Value entry =
        Primitive.EXTRACT.of(
            result,
            List.of(
                new Value.Bits(table, new Type.Word(1 << (bits + scale))),
                Primitive.JOIN.of(new Type.Word(bits + scale), offset)));
    String rules =
        method
            .statements(Block.Rule.class)
            .filter(rule -> rule.origin().isApplied())
            .map(rule -> "\n" + rule.origin().comment())
            .distinct()
            .collect(Collectors.joining());
    String comment = method.comment() + " The constant has all results of:" + rules;
    return Optional.of(
        new Method(method.label(), comment, method.parameters(), new Block.Return(entry)));
  }

  /** The call whose arguments, side by side, are the number of a row. */
  private static Value call(Method method, int row, int bits) {
    List<Value> arguments = new ArrayList<>();
    int offset = bits;
    for (Local parameter : method.parameters()) {
      offset -= word(parameter).bits();
      arguments.add(new Value.Bits((row >> offset) & word(parameter).mask(), word(parameter)));
    }
    return new Value.Call(method.label(), arguments);
  }

  private static Type.Word word(Local parameter) {
    return (Type.Word) parameter.type();
  }
}
