package org.ddrs.generator.internal.back.passes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Layout;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.MissingCase;
import org.ddrs.generator.internal.back.ir.Primitive;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * Passes the arguments of a method or constructor in one array, where Java cannot take so many.
 *
 * <pre>
 * f(x1, ..., x300):    becomes    f(arguments):
 *   return g(x2)                    return g(element(arguments, 1))
 * </pre>
 *
 * <p>Such an array is never changed, so a call or a term with the same arguments can share it.
 */
final class ArgumentPacking {
  /** An array is computed in pieces of this many, so that {@link Splitting} can move them. */
  private static final int PIECE = 50;

  private ArgumentPacking() {}

  static Program pack(Program program) {
    Set<Label> wide =
        program.methods().stream()
            .filter(method -> Local.slots(method.parameters()) > Operator.NARROW)
            .map(Method::label)
            .collect(Collectors.toSet());
    Predicate<Value> takesArray =
        value ->
            value instanceof Value.Call call
                ? wide.contains(call.method())
                : value instanceof Value.Construct term
                    && program.layout(term.constructor()) instanceof Layout.Array;
    return program.map(method -> pack(method, wide.contains(method.label()), takesArray));
  }

  private static Method pack(Method method, boolean isWide, Predicate<Value> takesArray) {
    Local array = new Local("arguments", Type.Basic.ARRAY);
    UnaryOperator<Value> pack =
        value -> {
          if (!takesArray.test(value)) {
            return value;
          }
          boolean isOwn = isWide && value.parts().equals(method.parameters());
          return value.with(List.of(isOwn ? array : array(value.parts())));
        };
    Block body = method.body().mapValues(value -> value.rewrite(pack));
    if (!isWide) {
      return method.with(body);
    }
    body =
        body.rewrite(
            block ->
                block instanceof MissingCase end
                    ? new MissingCase(end.function(), List.of(array))
                    : block);
    Map<Value, Value> elements = new HashMap<>();
    for (Local each : method.parameters()) {
      Value place = new Value.Index(elements.size());
      elements.put(each, Primitive.ELEMENT.of(each.type(), List.of(array, place)));
    }
    return method.with(List.of(array), body.substitute(elements));
  }

  private static Value array(List<Value> elements) {
    List<Value> pieces = new ArrayList<>();
    for (int start = 0; start < elements.size(); start += PIECE) {
      List<Value> piece = elements.subList(start, Math.min(elements.size(), start + PIECE));
      pieces.add(Primitive.ARRAY.of(Type.Basic.ARRAY, piece));
    }
    return Primitive.CONCATENATE.of(Type.Basic.ARRAY, pieces);
  }
}
