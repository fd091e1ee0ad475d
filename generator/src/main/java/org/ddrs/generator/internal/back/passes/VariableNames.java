package org.ddrs.generator.internal.back.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Local;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.ir.Type;
import org.ddrs.generator.internal.back.ir.Value;

/**
 * Gives the variables of each rule locals under their own names, so that the code reads like the
 * equation. A parameter takes the name of a variable if no rule uses that name for anything else.
 *
 * <pre>
 * rule P(S(x)) = x    becomes    rule P(S(x)) = x
 * return succ.y                  let x = succ.y
 *                                return x
 * </pre>
 *
 * <p>This is sound because only values that read the arguments are named, and those cannot fail.
 */
final class VariableNames {
  /** More locals than this would not help a reader, and could not be passed to a part. */
  private static final int MOST = 100;

  private VariableNames() {}

  static Program name(Program program) {
    return program.map(
        method ->
            new Binder(VariableNames::reads, VariableNames::naming, value -> false)
                .bind(rename(method)));
  }

  private static boolean reads(Value value) {
    return value.operator().isEmpty()
        && !(value instanceof Value.Call)
        && (value instanceof Local || !value.parts().isEmpty())
        && value.type() != Type.Basic.BOOLEAN
        && !value.canFail();
  }

  private static Optional<Binder.Naming> naming(Block block) {
    if (!(block instanceof Block.Rule rule) || rule.origin().variables().size() > MOST) {
      return Optional.empty();
    }
    Map<Value, String> names = new HashMap<>();
    rule.origin().variables().forEach((name, value) -> names.put(value, name));
    return Optional.of(
        value ->
            Optional.ofNullable(names.get(value))
                .filter(name -> !(value instanceof Local local && local.name().equals(name))));
  }

  /** Gives the parameters alone their names. */
  static Method rename(Method method) {
    Map<String, Set<Value>> meanings = new LinkedHashMap<>();
    for (Block.Rule rule : method.statements(Block.Rule.class).toList()) {
      rule.origin()
          .variables()
          .forEach(
              (name, value) -> meanings.computeIfAbsent(name, key -> new HashSet<>()).add(value));
    }
    Map<Local, Local> renamed = new LinkedHashMap<>();
    for (Local parameter : method.parameters()) {
      Set<Value> only = Set.of(parameter);
      String name =
          Stream.concat(meanings.keySet().stream(), Stream.of(parameter.name()))
              .filter(each -> meanings.getOrDefault(each, only).equals(only))
              .findFirst()
              .orElse(
                  method.label().operator().arity() == 1 ? "arg" : "arg" + (renamed.size() + 1));
      renamed.put(parameter, new Local(name, parameter.type()));
    }
    return method.with(List.copyOf(renamed.values()), method.body().substitute(renamed));
  }
}
