package org.ddrs.generator.internal.back.passes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Removes the methods that other passes have left without a caller, such as a repetition whose
 * calls have all become additions to a count. The method of an operator's rules always stays,
 * because a public method calls it.
 */
final class DeadMethods {
  private DeadMethods() {}

  static Program prune(Program program) {
    Map<Label, Method> unreached = new HashMap<>(program.byLabel());
    Deque<Label> pending = new ArrayDeque<>(unreached.keySet());
    pending.removeIf(label -> label.role() != Label.Role.RULES);
    while (!pending.isEmpty()) {
      Stream.ofNullable(unreached.remove(pending.pop()))
          .flatMap(Method::values)
          .filter(Value.Call.class::isInstance)
          .forEach(call -> pending.push(((Value.Call) call).method()));
    }
    return program.with(
        program.methods().stream().filter(each -> !unreached.containsKey(each.label())).toList());
  }
}
