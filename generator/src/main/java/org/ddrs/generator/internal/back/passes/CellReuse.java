package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Hole;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Lets a loop that copies the cells of an argument link the old cells anew, and allocate nothing.
 * In {@code append(reverse(l), m)}, the call goes to a copy of {@code append} in which
 *
 * <pre>
 * link new cons(cons.head, hole)    becomes    link cons
 * </pre>
 *
 * <p>This is sound if nothing else refers to those cells, which {@link Uniqueness} finds. So a term
 * that a caller has seen never changes.
 */
final class CellReuse {
  private final Program program;

  /** The copies are told apart by the place of the argument that they take over. */
  private final Copies<Integer> copies;

  private final Map<Hole, Uniqueness> analyses = new HashMap<>();

  /** For each place of a method, its body if it takes over that argument and reuses a cell. */
  private final Map<Label, Map<Integer, Block>> bodies = new HashMap<>();

  private CellReuse(Program program) {
    this.program = program;
    this.copies = new Copies<>(program);
  }

  static Program reuse(Program program) {
    CellReuse pass = new CellReuse(program);
    return pass.copies.change(caller -> caller.mapValues(value -> pass.reuse(caller, value)));
  }

  /**
   * Redirects calls to copies. It goes outermost first, since the analysis does not know the
   * copies. A copy's calls of its own original stay: redirecting those would turn its loop into
   * recursion.
   */
  private Value reuse(Method caller, Value value) {
    Label original = copies.original(caller.label());
    return copies
        .callee(value)
        .filter(callee -> callee.hole().isPresent())
        .filter(callee -> original.equals(caller.label()) || !original.equals(callee.label()))
        .flatMap(callee -> copy(callee, value))
        .<Value>map(label -> new Value.Call(label, value.parts()))
        .orElse(value)
        .map(part -> reuse(caller, part));
  }

  private Optional<Label> copy(Method callee, Value call) {
    Hole hole = callee.hole().orElseThrow();
    Uniqueness uniqueness = analyses.computeIfAbsent(hole, key -> new Uniqueness(program, key));
    Map<Integer, Block> reusing =
        bodies.computeIfAbsent(callee.label(), key -> bodies(callee, uniqueness));
    for (Map.Entry<Integer, Block> body : reusing.entrySet()) {
      int place = body.getKey();
      if (uniqueness.isUnique(call.part(place))) {
        String comment =
            "%s, reusing the terms of argument %d, which nothing else refers to."
                .formatted(callee.label().name(), place + 1);
        return copies.get(
            callee,
            place,
            callee.label(),
            Stream.of(hole.constructor()),
            label -> new Method(label, comment, callee.parameters(), body.getValue()));
      }
    }
    return Optional.empty();
  }

  private static Map<Integer, Block> bodies(Method method, Uniqueness uniqueness) {
    Map<Integer, Block> bodies = new TreeMap<>();
    for (int i = 0; i < method.parameters().size(); i++) {
      int place = i;
      Method copy =
          Facts.rewrite(
              method,
              (block, facts) ->
                  block instanceof Block.Continue jump
                      ? takingOver(method, place, jump, facts, uniqueness)
                      : block);
      if (copy.statements(Block.Continue.class)
          .anyMatch(jump -> jump.cell().filter(Local.class::isInstance).isPresent())) {
        bodies.put(place, copy.body());
      }
    }
    return bodies;
  }

  /** The loop goes on in the copy only while the argument stays unique. */
  private static Block takingOver(
      Method method, int place, Block.Continue jump, Facts facts, Uniqueness uniqueness) {
    Local parameter = method.parameters().get(place);
    Value next = jump.arguments().get(place);
    if (!facts.root(next).equals(parameter) || !uniqueness.isOnlyUse(next, jump, facts)) {
      return method.asCall(jump);
    }
    Hole hole = method.hole().orElseThrow();
    return facts
        .refined(parameter)
        .filter(old -> !next.equals(parameter) && jump.cell().isPresent())
        .filter(old -> Facts.constructor(old).equals(hole.constructor()))
        .filter(
            old -> {
              Value rest = new Value.Field(old, hole.constructor(), hole.place());
              return facts.isSame(jump.cell().orElseThrow().with(hole.place(), rest), parameter);
            })
        .<Block>map(old -> new Block.Continue(Optional.of(old), jump.arguments()))
        .orElse(jump);
  }
}
