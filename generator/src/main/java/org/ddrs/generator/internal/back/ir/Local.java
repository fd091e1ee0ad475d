package org.ddrs.generator.internal.back.ir;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Operator;

/** A parameter or local variable. Locals compare by identity, so their names need not differ. */
public final class Local implements Value {
  private final String name;
  private final Type type;

  public Local(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  /** The local that an arm of a match declares, for a term with this constructor at its root. */
  public static Local refined(Operator constructor) {
    return new Local(constructor.name(), new Type.OfConstructor(constructor));
  }

  /** What some parameters take in a class file, where a long or a double counts as two. */
  public static int slots(List<Local> parameters) {
    return parameters.stream()
        .mapToInt(each -> each.type instanceof Type.OfSort any && any.sort().isTwoSlots() ? 2 : 1)
        .sum();
  }

  public String name() {
    return name;
  }

  @Override
  public Type type() {
    return type;
  }

  @Override
  public Value with(List<Value> parts) {
    return this;
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.local(this);
  }
}
