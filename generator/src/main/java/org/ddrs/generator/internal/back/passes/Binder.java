package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Try;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Puts chosen values in locals, each just before its first use on a path through a method. A value
 * that can fail is never moved out of a lazy operand, nor past another if one of them can throw.
 */
final class Binder {
  /** Chooses the values of a statement that get a local, and names it. */
  interface Naming extends Function<Value, Optional<String>> {
    Naming NONE = value -> Optional.empty();
  }

  private final Predicate<Value> isCandidate;
  private final Function<Block, Optional<Naming>> namings;
  private final Predicate<Value> canThrow;
  private final Map<Value, Local> bound = new HashMap<>();

  /**
   * Takes what to bind.
   *
   * @param isCandidate tells the kinds of values that a naming is asked about
   * @param namings gives the naming that starts at a statement, and holds until a branch
   */
  Binder(
      Predicate<Value> isCandidate,
      Function<Block, Optional<Naming>> namings,
      Predicate<Value> canThrow) {
    this.isCandidate = isCandidate;
    this.namings = namings;
    this.canThrow = canThrow;
  }

  Method bind(Method method) {
    return method.with(bind(method.body(), Naming.NONE));
  }

  private Block bind(Block block, Naming outer) {
    Naming naming = namings.apply(block).orElse(outer);
    List<Binding> bindings = new ArrayList<>();
    Block result;
    if (block instanceof Block.Let let
        && let.value().canFail()
        && name(let.value(), naming).isPresent()) {
      // The value has a local already.
      bindings.add(new Binding(let.value(), let.local(), bindParts(let.value(), naming, bindings)));
      bound.put(let.value(), let.local());
      result = bind(let.rest(), naming);
    } else if (block instanceof Try attempt) {
      result =
          new Try(
              attempt.scheme(),
              bind(attempt.body(), naming),
              attempt.otherwise().map(next -> bind(next, Naming.NONE)));
    } else {
      Naming inner = block.next().size() == 1 ? naming : Naming.NONE;
      result = block.map(value -> bind(value, naming, bindings), next -> bind(next, inner));
    }
    for (int i = bindings.size() - 1; i >= 0; i--) {
      Binding binding = bindings.get(i);
      bound.remove(binding.key, binding.local);
      result = new Block.Let(binding.local, binding.value, result);
    }
    return result;
  }

  /** A value as it was found, its local, and the same value with its parts in locals. */
  private record Binding(Value key, Local local, Value value) {}

  private Optional<String> name(Value value, Naming naming) {
    return isCandidate.test(value) && !bound.containsKey(value)
        ? naming.apply(value)
        : Optional.empty();
  }

  private Value bind(Value value, Naming naming, List<Binding> bindings) {
    boolean isWanted = isCandidate.test(value);
    Local earlier = isWanted && !bound.isEmpty() ? bound.get(value) : null;
    if (earlier != null) {
      return earlier;
    }
    Value rewritten = bindParts(value, naming, bindings);
    Optional<String> name = isWanted ? naming.apply(value) : Optional.empty();
    if (name.isEmpty()) {
      return rewritten;
    }
    Local local = new Local(name.get(), value.type());
    bindings.add(new Binding(value, local, rewritten));
    bound.put(value, local);
    return local;
  }

  private Value bindParts(Value value, Naming naming, List<Binding> bindings) {
    Naming harmless = inner -> naming.apply(inner).filter(name -> !inner.canFail());
    List<Value> parts = new ArrayList<>();
    for (Value part : value.parts()) {
      int start = bindings.size();
      Value rewritten = bind(part, value.isLazy(parts.size()) ? harmless : naming, bindings);
      keepOrder(parts, bindings.subList(start, bindings.size()));
      parts.add(rewritten);
    }
    return parts.isEmpty() ? value : value.with(List.copyOf(parts));
  }

  /** Binds first the parts that some new bindings would overtake, if that could be noticed. */
  private void keepOrder(List<Value> earlier, List<Binding> moved) {
    if (moved.stream().noneMatch(each -> each.value.canFail())
        || Stream.concat(earlier.stream(), moved.stream().map(Binding::value))
            .noneMatch(canThrow)) {
      return;
    }
    for (int i = earlier.size() - 1; i >= 0; i--) {
      Value part = earlier.get(i);
      if (part.canFail()) {
        Local local = new Local("value", part.type());
        moved.add(0, new Binding(part, local, part));
        earlier.set(i, local);
      }
    }
  }
}
