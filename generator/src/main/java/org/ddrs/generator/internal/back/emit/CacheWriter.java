package org.ddrs.generator.internal.back.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.back.ir.Cached;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Memoised;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.runtime.Memo;

/** Writes the statements that look up a method's result, in a cache or in a memo. */
record CacheWriter(Label method, MethodBody body, ValueWriter values, JavaNames names) {
  /**
   * Returns a result that the cache has. Threads may race for its field: their terms are equal, and
   * safe to publish in any way.
   *
   * @return what turns the expression of a new result into one that also stores it
   */
  UnaryOperator<CodeBlock> lookUp(Cached cached) {
    CodeBlock place = place(cached);
    TypeName type = names.of(method.result()).box();
    String known = body.scope().takeNumbered("cached");
    // An array that the caller gives has the type Object[].
    boolean isGiven = cached.table().isPresent();
    body.code.addStatement(
        "$T $N = $L", type, known, isGiven ? CodeBlock.of("($T) $L", type, place) : place);
    returnIf(CodeBlock.of("$N != null", known), CodeBlock.of("$N", known));
    return result ->
        isGiven
            ? CodeBlock.of("($T) ($L = $L)", type, place, result)
            : CodeBlock.of("$L = $L", place, result);
  }

  private CodeBlock place(Cached cached) {
    CodeBlock table =
        cached.table().map(values::write).orElseGet(() -> CodeBlock.of("$N", names.cache(method)));
    if (cached.size() == 1) {
      return table;
    }
    String slot = body.scope().takeNumbered("slot");
    body.code.addStatement("int $N = $L", slot, values.write(cached.slot()));
    return CodeBlock.of("$L[$N]", table, slot);
  }

  void recall(Memoised end, Target target) {
    CodeBlock memo = values.write(end.memo());
    CodeBlock call = values.write(end.call());
    if (end.isOptional()) {
      returnIf(CodeBlock.of("$L.skips()", memo), call);
    }
    List<Value> arguments = end.arguments();
    boolean isPacked = arguments.size() == 1 && arguments.get(0).type() == Type.Basic.ARRAY;
    Value key = isPacked ? arguments.get(0) : Primitive.ARRAY.of(Type.Basic.ARRAY, arguments);
    String entry = body.scope().takeNumbered("entry");
    body.code
        .addStatement(
            "$T $N = $L.find($L, $L)",
            target.runtime(Memo.Entry.class),
            entry,
            memo,
            end.number(),
            values.write(key))
        .addStatement(
            "return ($1T) ($2N.result() != null ? $2N.result() : $3L.store($2N, $4L))",
            names.of(method.result()),
            entry,
            memo,
            call);
  }

  private void returnIf(CodeBlock condition, CodeBlock result) {
    body.code
        .beginControlFlow("if ($L)", condition)
        .addStatement("return $L", result)
        .endControlFlow();
  }
}
