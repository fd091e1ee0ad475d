package org.ddrs.generator.internal.back.ir;

import java.util.Collections;
import java.util.List;

/** The types that each primitive takes. */
final class Signatures {
  private static final Type INDEX = Type.Basic.INDEX;
  private static final Type ARRAY = Type.Basic.ARRAY;

  private Signatures() {}

  static List<Type> operands(Value.Computed computed) {
    int size = computed.parts().size();
    Type last = size == 0 ? INDEX : widened(computed.part(size - 1));
    return switch (computed.primitive()) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, MIN -> List.of(INDEX, INDEX);
      case ORDINAL -> Collections.nCopies(size, last);
      case NOT, OR_FALSE -> List.of(Type.Basic.BOOLEAN);
      case EQUAL, SAME, SAME_ROOT -> List.of(last, last);
      case METERED_EQUAL -> List.of(Type.Basic.METER, last, last);
      case SIZED_EQUAL ->
          List.of(widened(computed.part(0)), widened(computed.part(0)), Type.Basic.METER);
      case ARRAY -> types(computed.parts());
      case CONCATENATE -> Collections.nCopies(size, ARRAY);
      case BLANK, NUMBER -> List.of(INDEX);
      case ELEMENT, OR_BLANK -> List.of(ARRAY, INDEX);
      case CODE, CAST -> List.of(last);
      case JOIN, NOT_NEGATIVE -> types(computed.parts());
      case EXTRACT -> List.of(computed.part(0).type(), INDEX);
      case HOLE, UNUSED, NEW_MEMO -> List.of();
    };
  }

  /** False if a primitive on words gets something else, or joins them to one of another size. */
  static boolean fitsItsBits(Value.Computed computed) {
    boolean isJoin = Primitive.JOIN.gives(computed);
    if (!isJoin && !Primitive.NOT_NEGATIVE.gives(computed)) {
      return true;
    }
    int bits = 0;
    for (Value part : computed.parts()) {
      if (!(part.type() instanceof Type.Word word)) {
        return false;
      }
      bits += word.bits();
    }
    return !isJoin || computed.type().equals(new Type.Word(bits));
  }

  static Type widened(Value value) {
    return value.type() instanceof Type.OfConstructor known
        ? new Type.OfSort(known.operator().sort())
        : value.type();
  }

  static List<Type> types(List<? extends Value> values) {
    return values.stream().map(Value::type).toList();
  }
}
