package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * A static method of the normaliser.
 *
 * @param comment what a reader of the generated code is told first, or nothing
 */
public record Method(Label label, String comment, List<Local> parameters, Block body) {
  public Method with(Block other) {
    return new Method(label, comment, parameters, other);
  }

  public Method with(List<Local> others, Block other) {
    return new Method(label, comment, others, other);
  }

  /** Applies a function to the values of each statement. */
  public Method mapValues(UnaryOperator<Value> change) {
    return with(body.mapValues(change));
  }

  /** The statements of one kind, in preorder. */
  public <T extends Block> Stream<T> statements(Class<T> kind) {
    return body.all().filter(kind::isInstance).map(kind::cast);
  }

  public boolean has(Class<? extends Block> kind) {
    return body.all().anyMatch(kind::isInstance);
  }

  /** Every value in it, and every value inside those. */
  public Stream<Value> values() {
    return body.all().flatMap(block -> block.values().stream()).flatMap(Value::all);
  }

  /** Whether its last parameter is a memo. */
  public boolean takesMemo() {
    return !parameters.isEmpty() && parameters.get(parameters.size() - 1).type() == Type.Basic.MEMO;
  }

  /** Whether it leaves its work to a used spec, and so shows none of its rules. */
  public boolean delegates() {
    return label.operator().imported().isPresent()
        && values().anyMatch(each -> each instanceof Operation own && own.isDelegated());
  }

  /** The constructor argument that its loop fills in, if it has such a loop. */
  public Optional<Hole> hole() {
    return body instanceof Block.Loop loop ? loop.hole() : Optional.empty();
  }

  /**
   * Turns a jump to the start of the loop back into a recursive call. If the jump links a cell, the
   * result is a new cell with that call in its hole.
   */
  public Block asCall(Block.Continue jump) {
    Value call = new Value.Call(label, jump.arguments());
    if (jump.cell().isEmpty()) {
      return new Block.Return(call);
    }
    Value cell = jump.cell().get();
    Operator constructor = hole().orElseThrow().constructor();
    List<Value> parts =
        cell instanceof Value.Construct ? cell.parts() : Value.Field.of(cell, constructor);
    return new Block.Return(
        new Value.Construct(constructor, parts).with(hole().orElseThrow().place(), call));
  }

  /** The locals that must stay locals, because a jump passes them on or a match inspects them. */
  public Set<Value> pinned() {
    return body.all()
        .filter(block -> block instanceof Block.Jump || block instanceof Block.Match)
        .flatMap(block -> block.values().stream())
        .collect(Collectors.toSet());
  }
}
