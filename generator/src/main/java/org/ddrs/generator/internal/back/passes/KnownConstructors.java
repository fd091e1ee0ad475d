package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.back.ir.Arm;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Simplifies a method for arguments whose constructors are known: a match on such a term becomes
 * its arm, and a field of it becomes the value that it was built from.
 */
final class KnownConstructors {
  private final Map<Value, Value> terms = new HashMap<>();

  private KnownConstructors() {}

  /** The body of a method with no join point, with these values for its parameters. */
  static Block simplify(Method method, List<Value> arguments) {
    KnownConstructors known = new KnownConstructors();
    method.parameters().forEach(each -> known.terms.put(each, arguments.get(known.terms.size())));
    return known.simplify(method.body());
  }

  private Block simplify(Block block) {
    if (block instanceof Block.Match match
        && simplify(match.term()) instanceof Value.Construct term) {
      Optional<Arm<Local>> arm = match.arm(term.constructor());
      arm.ifPresent(own -> terms.put(own.label(), term));
      return arm.map(Arm::body)
          .or(match::otherwise)
          .map(this::simplify)
          .orElseGet(Block.Unreachable::new);
    }
    return block.substitute(this::simplify, this::simplify);
  }

  private Value simplify(Value value) {
    Value result =
        value instanceof Local ? terms.getOrDefault(value, value) : value.map(this::simplify);
    return result instanceof Value.Field field && field.term() instanceof Value.Construct term
        ? term.part(field.place())
        : result;
  }
}
