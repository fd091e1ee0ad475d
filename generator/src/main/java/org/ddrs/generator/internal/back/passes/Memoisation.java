package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Memoised;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Remembers the results of an operator that is declared {@code memo}, and of recursion that {@link
 * Branching} expects to repeat its calls. The memo may leave out the second kind while it does not
 * pay.
 *
 * <pre>
 * fib(x):    becomes    fib(x, memo):
 *   ...                   recall if it pays fibRules(x, memo)
 * </pre>
 *
 * <p>Each method that can reach such a look-up passes the memo on. A public method makes one, and
 * so does a cached body. This is sound because a call always has the same result, and one that
 * throws stores nothing. No later pass may change a term that a method with a memo has seen.
 */
final class Memoisation {
  private final Worklist worklist;
  private final Set<Label> withMemo;

  /** The number of each method that is memoised. */
  private final Map<Label, Integer> numbers = new HashMap<>();

  private Memoisation(Program program) {
    this.worklist = new Worklist(program);
    List<Method> uncached =
        program.methods().stream().filter(each -> !(each.body() instanceof Cached)).toList();
    Program free = new FreeTerms(program).part(program);
    Set<Label> repeating = Branching.withRepeats(free, new CallGraph(free.methods()));
    uncached.stream()
        .filter(each -> isAsked(each) || repeating.contains(each.label()))
        .forEach(each -> numbers.put(each.label(), numbers.size()));
    this.withMemo = new CallGraph(uncached).reaching(numbers.keySet());
  }

  static Program memoise(Program program) {
    Memoisation pass = new Memoisation(program);
    return pass.numbers.isEmpty() ? program : pass.worklist.changeOld(pass::memoise);
  }

  /** Whether a method has the rules of an operator that is declared {@code memo}. */
  static boolean isAsked(Method method) {
    return method.label().hasRules() && method.label().operator().isMemo();
  }

  private Method memoise(Method method) {
    if (method.body() instanceof Cached) {
      return method.with(passing(method.body(), Primitive.NEW_MEMO.of(Type.Basic.MEMO, List.of())));
    } else if (!withMemo.contains(method.label())) {
      return method;
    }
    Local memo = new Local("memo", Type.Basic.MEMO);
    Method rules = method.with(plus(method.parameters(), memo), passing(method.body(), memo));
    Integer number = numbers.get(method.label());
    if (number == null) {
      return rules;
    }
    // The rules move to a part, so that the look-up is small enough for the JIT to inline.
    Label own = method.label();
    Label part =
        new Label(
            Label.Role.PART, own.operator(), worklist.name(own.name() + "Rules"), own.result());
    worklist.add(new Method(part, "", rules.parameters(), rules.body()));
    Value call = new Value.Call(part, List.copyOf(rules.parameters()));
    return rules.with(new Memoised(call, number, !isAsked(method)));
  }

  private Block passing(Block body, Value memo) {
    UnaryOperator<Value> pass =
        value ->
            value instanceof Value.Call call && withMemo.contains(call.method())
                ? call.with(plus(call.parts(), memo))
                : value;
    return body.mapValues(value -> value.rewrite(pass))
        .rewrite(
            block ->
                block instanceof Block.Continue jump
                    ? new Block.Continue(jump.cell(), plus(jump.arguments(), memo))
                    : block);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
