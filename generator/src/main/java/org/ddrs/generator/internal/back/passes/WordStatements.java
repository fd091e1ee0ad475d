package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Collects the locals for one statement on words, and cancels the joins and extracts among them.
 */
final class WordStatements {
  private final Map<Local, Value> definitions = new LinkedHashMap<>();

  /** A value that may be used many times: itself if it is plain, or else a new local. */
  Value name(String name, Value value) {
    if (value.parts().isEmpty() && !value.canFail()) {
      return value;
    }
    Local local = new Local(name, value.type());
    // The parts of a join get names too, so that an extract can use one in its place.
    definitions.put(
        local, Primitive.JOIN.gives(value) ? value.map(part -> name("bits", part)) : value);
    return local;
  }

  /** The statement, after the locals that it needs. One whose call might not end stays anyway. */
  Block before(Block statement) {
    Set<Value> needed =
        statement.values().stream()
            .flatMap(Value::all)
            .collect(Collectors.toCollection(HashSet::new));
    List<Local> locals = new ArrayList<>(definitions.keySet());
    Collections.reverse(locals);
    Block block = statement;
    for (Local local : locals) {
      Value value = resolve(local);
      if (value.canFail() || needed.contains(local)) {
        value.all().forEach(needed::add);
        block = new Block.Let(local, value, block);
      }
    }
    return block;
  }

  /** Takes a value whose parts are simplified. */
  Value simplify(Value value) {
    if (isSlice(value)) {
      return slice(value.part(0), offset(value), bits(value));
    } else if (!Primitive.JOIN.gives(value)) {
      return value;
    }
    List<Value> parts = new ArrayList<>();
    for (Value part : value.parts()) {
      int last = parts.size() - 1;
      Optional<Value> both =
          last < 0 ? Optional.empty() : merge(resolve(parts.get(last)), resolve(part));
      both.ifPresentOrElse(merged -> parts.set(last, merged), () -> parts.add(part));
    }
    return parts.size() == 1 ? parts.get(0) : value.with(List.copyOf(parts));
  }

  private Value slice(Value word, int offset, int bits) {
    Type.Word type = new Type.Word(bits);
    Value source = resolve(word);
    if (word.type().equals(type)) {
      return word;
    } else if (source instanceof Value.Bits fixed) {
      return new Value.Bits((fixed.value() >>> offset) & type.mask(), type);
    } else if (isSlice(source) && !source.canFail()) {
      return slice(source.part(0), offset(source) + offset, bits);
    } else if (Primitive.JOIN.gives(source) && !source.canFail()) {
      int start = bits(source);
      for (Value part : source.parts()) {
        start -= bits(part);
        if (start <= offset && offset + bits <= start + bits(part)) {
          return slice(part, offset - start, bits);
        }
      }
    }
    return Primitive.EXTRACT.of(type, List.of(word, new Value.Index(offset)));
  }

  /** One value for two neighbours, if they are constants, or neighbours in one word too. */
  private Optional<Value> merge(Value high, Value low) {
    int bits = bits(high) + bits(low);
    if (high instanceof Value.Bits first && low instanceof Value.Bits second) {
      return Optional.of(
          new Value.Bits((first.value() << bits(low)) | second.value(), new Type.Word(bits)));
    }
    boolean areAdjacent =
        isSlice(high)
            && isSlice(low)
            && high.part(0) instanceof Local
            && high.part(0).equals(low.part(0))
            && offset(high) == offset(low) + bits(low);
    return areAdjacent ? Optional.of(slice(low.part(0), offset(low), bits)) : Optional.empty();
  }

  private Value resolve(Value value) {
    return value instanceof Local ? definitions.getOrDefault(value, value) : value;
  }

  private static boolean isSlice(Value value) {
    return Primitive.EXTRACT.gives(value) && value.part(1) instanceof Value.Index;
  }

  private static int offset(Value slice) {
    return ((Value.Index) slice.part(1)).value();
  }

  private static int bits(Value word) {
    return ((Type.Word) word.type()).bits();
  }
}
