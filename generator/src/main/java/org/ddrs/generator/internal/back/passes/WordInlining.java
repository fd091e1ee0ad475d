package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Inlines the methods on words that have no branch, if they are tiny or have one caller. A circuit
 * that is written as a chain of operators then becomes one method, which is fast even before the
 * JIT has seen it.
 *
 * <pre>
 * return secondPacked(join(a, xorPacked(a, b)))    becomes    return extract(0x6, join(a, b))
 * </pre>
 *
 * <p>This is sound because such methods cannot throw, and every call that might not end is kept.
 */
final class WordInlining {
  /** The sizes of a method that is inlined anywhere, and of all that one method may gain. */
  private static final int TINY = 200;

  private static final int GROWTH = 3000;

  private final Map<Label, Method> methods;
  private final Map<Label, Long> callSites;
  private int room;

  private WordInlining(Program program) {
    this.methods = new HashMap<>(program.byLabel());
    this.callSites =
        CallGraph.calls(
                program.methods().stream().filter(TruthTables::isOnWords).flatMap(Method::values))
            .collect(Collectors.groupingBy(Value.Call::method, Collectors.counting()));
  }

  static Program inline(Program program) {
    WordInlining pass = new WordInlining(program);
    CallGraph graph =
        new CallGraph(program.methods().stream().filter(TruthTables::isOnWords).toList());
    graph.recursive().forEach(pass.callSites::remove);
    for (Label label : graph.calleesFirst()) {
      Method method = requireNonNull(pass.methods.get(label));
      pass.room = GROWTH;
      Method named = VariableNames.rename(method);
      pass.methods.put(label, named.with(named.body().rewrite(pass::inline)));
    }
    return program.map(method -> requireNonNull(pass.methods.get(method.label())));
  }

  private Block inline(Block block) {
    if (block instanceof Block.Rule rule) {
      // The locals that inlining adds would get second names.
      return new Block.Rule(rule.origin().withoutVariables(), rule.rest());
    }
    WordStatements code = new WordStatements();
    return code.before(block.map(value -> expand(value, Map.of(), code), next -> next));
  }

  private Value expand(Value value, Map<Value, Value> locals, WordStatements code) {
    Value result =
        value instanceof Local
            ? locals.getOrDefault(value, value)
            : value.map(part -> expand(part, locals, code));
    if (!(result instanceof Value.Call call && pays(call.method()))) {
      return code.simplify(result);
    }
    Method callee = requireNonNull(methods.get(call.method()));
    room -= Size.of(callee.body()).bytes();
    Map<Value, Value> inner = new HashMap<>();
    callee
        .parameters()
        .forEach(each -> inner.put(each, code.name(each.name(), call.part(inner.size()))));
    Block next = callee.body();
    for (; !(next instanceof Block.Return); next = next.next().get(0)) {
      if (next instanceof Block.Let let) {
        inner.put(let.local(), code.name(let.local().name(), expand(let.value(), inner, code)));
      }
    }
    return expand(next.values().get(0), inner, code);
  }

  private boolean pays(Label label) {
    Block body = requireNonNull(methods.get(label)).body();
    if (!callSites.containsKey(label)
        || !body.all().allMatch(each -> Try.isStraight(each) || each instanceof Block.Return)) {
      return false;
    }
    int size = Size.of(body).bytes();
    return size <= room && (size <= TINY || callSites.getOrDefault(label, 0L) == 1);
  }
}
