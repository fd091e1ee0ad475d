package org.ddrs.generator.internal.proof.properties;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Computes a value when it is first asked for. */
final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> computation;
  private @Nullable T value;

  Lazy(Supplier<T> computation) {
    this.computation = computation;
  }

  @Override
  public T get() {
    if (value == null) {
      value = computation.get();
    }
    return value;
  }
}
