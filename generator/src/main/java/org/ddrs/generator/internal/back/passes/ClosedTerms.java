package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Operation;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.RunOperation;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.runtime.LiteralType;

/**
 * Computes each constant that has rules, and each costly closed term, only when it is first needed.
 *
 * <pre>
 * return g(x, f(new zero))    becomes    return g(x, term1())
 *                                        term1():
 *                                          cached:
 *                                            return f(new zero)
 * </pre>
 *
 * <p>This is sound because a closed term has one normal form, which no pass then changes. A call
 * that throws stores nothing. A primitive would have to be boxed, and the class of a {@code type}
 * may not be safe to publish through a race, so neither is stored by itself.
 */
final class ClosedTerms {
  /** The cost of a value that reads a local. */
  private static final int OPEN = -1;

  /** One allocation costs about as much as fetching a cached term. A call may cost any more. */
  private static final int COSTLY = 2;

  private final Program program;
  private final Worklist worklist;
  private final Effects effects;
  private final Map<Value, Value> calls = new HashMap<>();
  private final IdentityHashMap<Value, Integer> costs = new IdentityHashMap<>();

  private ClosedTerms(Program program) {
    this.program = program;
    this.worklist = new Worklist(program);
    this.effects = new Effects(program);
  }

  static Program cache(Program program) {
    ClosedTerms pass = new ClosedTerms(program);
    return pass.worklist.changeOld(pass::cache);
  }

  private Method cache(Method method) {
    costs.clear();
    if (method.body() instanceof Cached) {
      return method;
    }
    return method.with(
        method.parameters().isEmpty() && isStorable(method.label().result())
            ? cached(method.body())
            : extract(method.body(), new HashMap<>(), method.pinned()));
  }

  private static boolean isStorable(Type type) {
    return !type.isPrimitive() && !type.is(LiteralType.OBJECT);
  }

  private static Block cached(Block body) {
    return new Cached(new Value.Index(0), 1, body);
  }

  /** A local with a closed value is dropped, so that a term that uses it can be closed too. */
  private Block extract(Block block, Map<Value, Value> closed, Set<Value> pinned) {
    UnaryOperator<Value> inline =
        value ->
            closed.isEmpty()
                ? value
                : value.rewrite(own -> own instanceof Local ? closed.getOrDefault(own, own) : own);
    if (block instanceof Block.Let let) {
      Value value = inline.apply(let.value());
      if (cost(value) != OPEN && !pinned.contains(let.local()) && !effects.canThrow(value)) {
        closed.put(let.local(), value);
        return extract(let.rest(), closed, pinned);
      }
    }
    return block.map(value -> extract(inline.apply(value)), next -> extract(next, closed, pinned));
  }

  private Value extract(Value value) {
    Optional<Operator> root =
        cost(value) == COSTLY && isStorable(value.type()) ? root(value) : Optional.empty();
    if (root.isEmpty()) {
      return value.map(this::extract);
    }
    return calls.computeIfAbsent(
        value,
        term -> {
          Label label =
              new Label(
                  Label.Role.CLOSED_TERM, root.get(), worklist.numbered("term"), value.type());
          worklist.add(new Method(label, "", List.of(), cached(new Block.Return(term))));
          return new Value.Call(label, List.of());
        });
  }

  /** The operator at the root of a value that makes a call, or builds a term, string or number. */
  private static Optional<Operator> root(Value value) {
    if (value instanceof Value.OfRun run && run.operation() == RunOperation.EXTEND) {
      return Optional.of(run.constructor());
    }
    if (value instanceof Operation operation && value.type().isUnbounded()) {
      return Optional.of(operation.operation());
    }
    return value instanceof Value.Call call
        ? Optional.of(call.method().operator())
        : value.operator();
  }

  private int cost(Value value) {
    Integer known = costs.get(value);
    if (known != null) {
      return known;
    }
    int cost = value instanceof Local ? OPEN : ownCost(value);
    for (Value part : value.parts()) {
      int more = cost(part);
      cost = cost == OPEN || more == OPEN ? OPEN : Math.min(COSTLY, cost + more);
    }
    costs.put(value, cost);
    return cost;
  }

  /** A call with no arguments is free, since its method has the cache. */
  private int ownCost(Value value) {
    if (value instanceof Value.Construct term && program.run(term.constructor()).isEmpty()) {
      return term.constructor().operands().isEmpty() ? 0 : 1;
    }
    return root(value).isPresent() && !value.parts().isEmpty() ? COSTLY : 0;
  }
}
