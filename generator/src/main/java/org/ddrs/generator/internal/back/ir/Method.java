package org.ddrs.generator.internal.back.ir;

import java.util.List;
import java.util.Optional;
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

  /** Where its loop leaves terms open, if it does. */
  public Optional<Hole> hole() {
    return body instanceof Block.Loop loop ? loop.hole() : Optional.empty();
  }

  /** The call that a jump to the start of its loop stands for, inside the cell if there is one. */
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
}
