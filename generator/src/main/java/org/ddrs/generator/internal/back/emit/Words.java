package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.ArrayList;
import java.util.List;
import org.ddrs.generator.internal.back.emit.JavaExpression.Level;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/** Writes the operations on words. Each expression has exactly the Java type of its word. */
final class Words {
  private Words() {}

  static JavaExpression constant(Value.Bits word) {
    long value = word.value();
    String digits =
        value >= -1 && value < 10 ? Long.toString(value) : "0x" + Long.toHexString(value);
    return Literals.plain(digits + (word.type().isNarrow() ? "" : "L"));
  }

  static JavaExpression join(Value join, List<JavaExpression> parts) {
    List<JavaExpression> shifted = new ArrayList<>();
    int offset = word(join).bits();
    for (int i = 0; i < parts.size(); i++) {
      Value part = join.part(i);
      offset -= word(part).bits();
      if (!(part instanceof Value.Bits fixed && fixed.value() == 0)) {
        JavaExpression bits = convert(parts.get(i), word(part), word(join));
        shifted.add(
            offset == 0 ? bits : bits.infix("<<", Level.SHIFT, Literals.plain("" + offset)));
      }
    }
    return shifted.isEmpty() ? constant(new Value.Bits(0, word(join))) : or(shifted);
  }

  static JavaExpression extract(Value extract, List<JavaExpression> parts) {
    Type.Word whole = word(extract.part(0));
    JavaExpression bits = parts.get(0);
    if (!extract.part(1).equals(new Value.Index(0))) {
      bits = bits.infix(">>>", Level.SHIFT, parts.get(1));
    }
    bits = convert(bits, whole, word(extract));
    boolean isHighest =
        extract.part(1).equals(new Value.Index(whole.bits() - word(extract).bits()));
    return isHighest
        ? bits
        : bits.infix(
            "&", Level.BITS, constant(new Value.Bits(word(extract).mask(), word(extract))));
  }

  static JavaExpression areNotNegative(List<JavaExpression> words) {
    return or(words).infix(">=", Level.RELATION, Literals.plain("0"));
  }

  private static JavaExpression or(List<JavaExpression> words) {
    return words.size() == 1
        ? words.get(0)
        : new JavaExpression(
            words.stream().map(each -> each.at(Level.SHIFT)).collect(CodeBlock.joining("$W| ")),
            Level.BITS);
  }

  private static JavaExpression convert(JavaExpression bits, Type.Word from, Type.Word to) {
    return from.isNarrow() == to.isNarrow()
        ? bits
        : bits.cast(to.isNarrow() ? TypeName.INT : TypeName.LONG);
  }

  private static Type.Word word(Value value) {
    return (Type.Word) value.type();
  }
}
