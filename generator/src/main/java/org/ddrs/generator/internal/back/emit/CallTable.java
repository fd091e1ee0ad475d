package org.ddrs.generator.internal.back.emit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.Block;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Origin;
import org.ddrs.generator.internal.back.ir.Value;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.runtime.CallGraph;

/**
 * Writes the table of a {@link CallGraph}: which rules make each method call each other one. The
 * calls of a part, a repetition or a closed term count as those of the rule that uses it. A call
 * that becomes a loop takes no stack, and is left out.
 */
final class CallTable {
  /** Where more rules than this make the same call, only their number is given. */
  private static final int NAMED = 4;

  /** A rule with no tag is named by so many characters of its text. */
  private static final int QUOTED = 60;

  private record Call(Label callee, Optional<String> rule) {}

  private final Map<Label, Method> methods = new LinkedHashMap<>();
  private final Map<Label, Set<Call>> calls = new HashMap<>();

  private CallTable(List<Method> all) {
    all.forEach(method -> methods.put(method.label(), method));
  }

  static String text(List<Method> methods, JavaNames names) {
    CallTable table = new CallTable(methods);
    StringBuilder text = new StringBuilder();
    for (Method method : methods) {
      if (method.label().hasRules()) {
        table.write(method, names, text);
      }
    }
    return text.toString();
  }

  private void write(Method method, JavaNames names, StringBuilder text) {
    Map<String, Set<String>> callees = new LinkedHashMap<>();
    for (Call call : calls(method)) {
      Set<String> rules =
          callees.computeIfAbsent(names.method(call.callee()), key -> new LinkedHashSet<>());
      call.rule().ifPresent(rules::add);
    }
    if (callees.isEmpty()) {
      callees.put("", Set.of());
    }
    String caller = names.method(method.label());
    String operator = field(declaredName(operator(method)));
    callees.forEach(
        (callee, rules) -> {
          String named =
              rules.size() > NAMED
                  ? "one of " + rules.size() + " rules"
                  : String.join(" or ", rules);
          text.append(String.join("\t", caller, callee, operator, field(named))).append('\n');
        });
  }

  /** A fused copy is labelled with the outer operator, but has the rules of the inner one. */
  private static Operator operator(Method method) {
    return method
        .statements(Block.Rule.class)
        .map(rule -> rule.origin().operator())
        .findFirst()
        .orElse(method.label().operator());
  }

  /** The name in the operator's file, which in other formats need not be a name of a spec. */
  private static String declaredName(Operator operator) {
    if (operator.member().isPresent()) {
      return operator.name();
    }
    Span name = operator.span();
    return name.file().text().substring(name.start(), name.end());
  }

  private Set<Call> calls(Method method) {
    Set<Call> found = calls.get(method.label());
    if (found == null) {
      found = new LinkedHashSet<>();
      calls.put(method.label(), found);
      collect(method.body(), Optional.empty(), found);
    }
    return found;
  }

  private void collect(Block block, Optional<String> outer, Set<Call> found) {
    Optional<String> rule =
        block instanceof Block.Rule own && own.origin().stage() != Origin.Stage.UNFOLDED
            ? Optional.of(name(own.origin().scheme()))
            : outer;
    block.values().forEach(value -> collect(value, rule, found));
    block.next().forEach(next -> collect(next, rule, found));
  }

  private void collect(Value value, Optional<String> rule, Set<Call> found) {
    value.parts().forEach(part -> collect(part, rule, found));
    if (!(value instanceof Value.Call call)) {
      return;
    }
    if (call.method().hasRules()) {
      found.add(new Call(call.method(), rule));
      return;
    }
    for (Call inner : List.copyOf(calls(Objects.requireNonNull(methods.get(call.method()))))) {
      found.add(new Call(inner.callee(), inner.rule().or(() -> rule)));
    }
  }

  /**
   * Names a rule by its tag or text. A line number would change the generated code whenever a
   * comment is added above the rule.
   */
  static String name(Scheme scheme) {
    String text = scheme.text();
    String quoted =
        text.codePointCount(0, text.length()) <= QUOTED
            ? text
            : text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "...";
    return scheme.tag().map(tag -> "[" + tag + "]").orElse("'" + quoted + "'");
  }

  private static String field(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
