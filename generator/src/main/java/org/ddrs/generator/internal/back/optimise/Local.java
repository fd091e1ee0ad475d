package org.ddrs.generator.internal.back.optimise;

/** A parameter or local variable. Locals compare by identity; the name is only a wish. */
public final class Local implements Value {
  private final String name;
  private final Type type;

  Local(String name, Type type) {
    this.name = name;
    this.type = type;
  }

  public String name() {
    return name;
  }

  @Override
  public Type type() {
    return type;
  }
}
