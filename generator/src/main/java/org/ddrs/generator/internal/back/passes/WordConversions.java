package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;

/** Turns terms into words and back, with methods that are added as they are needed. */
final class WordConversions {
  /** A term of up to so many bits is built once, and then kept in a table. */
  private static final int INTERNED_BITS = 8;

  private final Worklist worklist;
  private final Map<Sort, Label> packers = new HashMap<>();
  private final Map<Sort, Label> unpackers = new HashMap<>();
  private final Map<Operator, Layout> layouts = new HashMap<>();

  WordConversions(Worklist worklist) {
    this.worklist = worklist;
  }

  /** The layouts of the constants whose codes are read. */
  Map<Operator, Layout> layouts() {
    return Collections.unmodifiableMap(layouts);
  }

  /** The word of a term. It is negative if the term holds a stuck call. */
  Value pack(Value term, Encoding encoding) {
    List<Operator> constructors = encoding.constructors();
    if (encoding.isEnumeration()) {
      IntStream.range(0, constructors.size())
          .forEach(
              code ->
                  layouts.put(constructors.get(code), new Layout.Singleton(OptionalInt.of(code))));
      return Primitive.CODE.of(encoding.word(), List.of(term));
    }
    Local parameter = new Local("term", term.type());
    return call(
        packers,
        "pack",
        encoding,
        parameter,
        encoding.word(),
        () -> packer(parameter, encoding),
        term);
  }

  private Block packer(Local term, Encoding encoding) {
    Operator constructor = encoding.constructors().get(0);
    Local whole = Local.refined(constructor);
    List<Value> words = new ArrayList<>();
    for (Value field : Value.Field.of(whole, constructor)) {
      words.add(pack(field, encoding.fields().get(words.size())));
    }
    Block stuck = new Block.Return(new Value.Bits(-1, encoding.word()));
    return new Block.Match(
        term,
        List.of(new Arm<>(whole, new Block.Return(encoding.build(constructor, words)))),
        Optional.of(stuck).filter(own -> encoding.canBeStuck()));
  }

  /** The term of a word. */
  Value unpack(Value word, Encoding encoding) {
    Local parameter = new Local("word", encoding.word());
    Type sort = new Type.OfSort(encoding.constructors().get(0).sort());
    return call(
        unpackers, "unpack", encoding, parameter, sort, () -> unpacker(parameter, encoding), word);
  }

  private Block unpacker(Local word, Encoding encoding) {
    List<Value> fields = new ArrayList<>();
    for (Encoding field : encoding.fields()) {
      fields.add(unpack(encoding.field(word, fields.size()), field));
    }
    List<Arm<Range>> arms = new ArrayList<>();
    for (Operator constructor : encoding.constructors()) {
      arms.add(
          new Arm<>(
              Range.of(arms.size()), new Block.Return(new Value.Construct(constructor, fields))));
    }
    if (arms.size() > 1) {
      return new Block.Select(word, arms);
    }
    int bits = encoding.word().bits();
    return encoding.isEnumeration() || bits > INTERNED_BITS
        ? arms.get(0).body()
        : new Cached(word, 1 << bits, arms.get(0).body());
  }

  private Value call(
      Map<Sort, Label> known,
      String verb,
      Encoding encoding,
      Local parameter,
      Type result,
      Supplier<Block> body,
      Value argument) {
    Operator first = encoding.constructors().get(0);
    Label label = known.get(first.sort());
    if (label == null) {
      label =
          new Label(
              Label.Role.PART,
              first,
              worklist.name(verb + Label.capitalise(first.sort().name())),
              result);
      known.put(first.sort(), label);
      worklist.add(new Method(label, "", List.of(parameter), body.get()));
    }
    return new Value.Call(label, List.of(argument));
  }
}
