package org.ddrs.generator.internal.back.ir;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;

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
        .mapToInt(
            each ->
                each.type.<Boolean>match(
                        basic -> false, Sort::isTwoSlots, own -> false, word -> !word.isNarrow())
                    ? 2
                    : 1)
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

  static Set<Local> freeIn(Block block) {
    Set<Local> free = new LinkedHashSet<>();
    block.values().stream()
        .flatMap(Value::all)
        .filter(Local.class::isInstance)
        .forEach(local -> free.add((Local) local));
    List<Block> next = block.next();
    for (int i = 0; i < next.size(); i++) {
      Set<Local> inner = next.get(i).freeLocals();
      block.declares(i).forEach(inner::remove);
      free.addAll(inner);
    }
    return free;
  }
}
