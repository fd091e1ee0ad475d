package org.ddrs.generator.internal.back.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/** One branch of a {@link Block.Match} or a {@link Block.Select}. */
public record Arm<T>(T label, Block body) {
  static <T> List<Arm<T>> map(List<Arm<T>> arms, UnaryOperator<Block> change) {
    List<Arm<T>> changed = new ArrayList<>(arms.size());
    for (Arm<T> arm : arms) {
      changed.add(new Arm<>(arm.label, change.apply(arm.body)));
    }
    return Collections.unmodifiableList(changed);
  }
}
