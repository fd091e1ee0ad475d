package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Finds the statements at which a method recurses down a chain such as a list, with work left to do
 * afterwards. Only matches lead there, the call is the only recursive one, and it may be made
 * first.
 */
final class Descents {
  private final Method method;
  private final boolean canThrow;
  private final IdentityHashMap<Block, Value> calls = new IdentityHashMap<>();

  /** The parameters that every such call replaces by a proper subterm. */
  private final Set<Local> shrinking;

  private Descents(Method method, boolean canThrow) {
    this.method = method;
    this.canThrow = canThrow;
    this.shrinking = new HashSet<>(method.parameters());
  }

  /** The recursive call of each such statement; or none, unless one argument shrinks in all. */
  static IdentityHashMap<Block, Value> of(Method method, boolean canThrow) {
    Descents search = new Descents(method, canThrow);
    search.visit(method.body(), Map.of());
    return search.shrinking.isEmpty() ? new IdentityHashMap<>() : search.calls;
  }

  /** Takes the parameter that each refined local is a part of. */
  private void visit(Block block, Map<Value, Value> roots) {
    Optional<Value> call =
        block instanceof Block.Return || block instanceof Block.Let
            ? onlyCall(block)
            : Optional.empty();
    if (call.isPresent()) {
      calls.put(block, call.get());
      shrinking.removeIf(
          each ->
              !(call.get().part(method.parameters().indexOf(each)) instanceof Value.Field field
                  && each.equals(roots.get(field.term()))));
    } else if (block instanceof Block.Match match) {
      Value term =
          match.term() instanceof Value.Field field
              ? roots.getOrDefault(field.term(), field)
              : match.term();
      Map<Value, Value> more = new HashMap<>(roots);
      match.arms().forEach(arm -> more.put(arm.label(), term));
      match.next().forEach(next -> visit(next, more));
    } else if (isPassed(block)) {
      visit(block.next().get(0), roots);
    }
  }

  /** Whether a statement can run twice, once on the way down and once on the way up. */
  private static boolean isPassed(Block block) {
    return block instanceof Block.Loop
        || block instanceof Block.Rule
        || block instanceof Try
        || (block instanceof Block.Let let && !let.value().canFail());
  }

  private Optional<Value> onlyCall(Block statement) {
    List<Value> all =
        statement
            .all()
            .flatMap(each -> each.values().stream())
            .flatMap(Value::all)
            .filter(each -> each.calls(method.label()))
            .toList();
    return all.stream()
        .findFirst()
        .filter(call -> all.size() == 1 && call.parts().stream().noneMatch(Value::canFail))
        .filter(call -> canComeFirst(call, statement.values().get(0)));
  }

  private boolean canComeFirst(Value call, Value whole) {
    for (int place = 0; place < whole.parts().size() && !whole.equals(call); place++) {
      Value part = whole.part(place);
      if (part.all().anyMatch(call::equals)) {
        return !whole.isLazy(place) && canComeFirst(call, part);
      } else if (canThrow && part.canFail()) {
        return false;
      }
    }
    return whole.equals(call);
  }
}
