package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Value;

/** Puts chosen values in locals, each just before its first use on a path through a method. */
final class Binder {
  /** Chooses the values of a statement that get a local, and names it. */
  interface Naming extends Function<Value, Optional<String>> {
    Naming NONE = value -> Optional.empty();
  }

  private final Predicate<Value> isCandidate;
  private final Function<Block, Optional<Naming>> namings;
  private final Map<Value, Local> bound = new HashMap<>();

  /**
   * Takes what to bind.
   *
   * @param isCandidate tells the kinds of values that a naming is asked about
   * @param namings gives the naming that starts at a statement, and holds until a branch
   */
  Binder(Predicate<Value> isCandidate, Function<Block, Optional<Naming>> namings) {
    this.isCandidate = isCandidate;
    this.namings = namings;
  }

  Method bind(Method method) {
    return method.with(bind(method.body(), Naming.NONE));
  }

  private Block bind(Block block, Naming outer) {
    Naming naming = namings.apply(block).orElse(outer);
    Naming inner = block.next().size() == 1 ? naming : Naming.NONE;
    Deque<Binding> bindings = new ArrayDeque<>();
    Block result = block.map(value -> bind(value, naming, bindings), next -> bind(next, inner));
    for (Binding binding : bindings) {
      result = new Block.Let(requireNonNull(bound.remove(binding.key)), binding.value, result);
    }
    return result;
  }

  /** A value as it was found, and the same with its parts in locals. */
  private record Binding(Value key, Value value) {}

  private Value bind(Value value, Naming naming, Deque<Binding> bindings) {
    boolean isWanted = isCandidate.test(value);
    Local earlier = isWanted && !bound.isEmpty() ? bound.get(value) : null;
    if (earlier != null) {
      return earlier;
    }
    Value rewritten = value.map(part -> bind(part, naming, bindings));
    Optional<String> name = isWanted ? naming.apply(value) : Optional.empty();
    if (name.isEmpty()) {
      return rewritten;
    }
    Local local = new Local(name.get(), value.type());
    bindings.push(new Binding(value, rewritten));
    bound.put(value, local);
    return local;
  }
}
