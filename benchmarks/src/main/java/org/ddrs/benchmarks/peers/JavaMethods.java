package org.ddrs.benchmarks.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Writes rules as static methods, with the care of a programmer. Neighbouring rules share their
 * tests and conditions, a repeated subterm or a constant is computed once, and a matched subterm is
 * not built again. A map named {@code locals} has the variable in scope for each expression.
 */
final class JavaMethods {
  /** From this many constants on, a switch takes the place of comparisons. */
  private static final int SWITCH_THRESHOLD = 5;

  private final Rules rules;
  private final JavaTerms terms;
  private final StringBuilder text = new StringBuilder();
  private int variables;

  JavaMethods(Rules rules, JavaTerms terms) {
    this.rules = rules;
    this.terms = terms;
  }

  String all() {
    rules.symbols().stream().filter(rules::hasRules).forEach(this::define);
    return text.toString();
  }

  private void define(Symbol symbol) {
    String type = terms.type(symbol.sort());
    String stem = "f" + rules.number(symbol);
    List<String> parameters = Functions.parameters(symbol);
    int part = 0;
    if (parameters.isEmpty()) {
      text.append(
          """
          static %1$s %2$sValue;
          static %1$s %2$s() { return %2$sValue != null ? %2$sValue : (%2$sValue = %2$s_1()); }
          """
              .formatted(type, stem));
      part++;
    }
    List<List<JavaCase>> parts = parts(rules.of(symbol));
    for (int i = 0; i < parts.size(); i++) {
      String name = part == 0 ? stem : stem + "_" + part;
      part++;
      text.append("static %s %s(%s) {\n".formatted(type, name, terms.parameters(symbol)));
      if (block(parts.get(i), new HashMap<>())) {
        text.append(
            i + 1 < parts.size()
                ? "return %s_%d(%s);\n".formatted(stem, part, String.join(", ", parameters))
                : rules.isData(symbol)
                    ? "return " + terms.construct(symbol, parameters) + ";\n"
                    : "throw new IllegalStateException(\"" + Failure.NO_RULE + "\");\n");
      }
      text.append("}\n");
    }
  }

  /** Divides the rules among methods that are small enough for the JIT. */
  private static List<List<JavaCase>> parts(List<Rule> own) {
    List<List<JavaCase>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    int bytes = 0;
    for (Rule rule : own) {
      if (bytes > JavaDriver.METHOD_BYTES) {
        parts.add(new ArrayList<>());
        bytes = 0;
      }
      parts.get(parts.size() - 1).add(JavaCase.of(rule));
      bytes += 6 * rule.left().size() + 5 * rule.terms().mapToInt(Term::size).sum();
    }
    return parts;
  }

  /** Tries the cases in order. Says whether all of them may fail. */
  private boolean block(List<JavaCase> cases, Map<String, String> locals) {
    for (int next = 0; next < cases.size(); ) {
      JavaCase first = cases.get(next);
      if (first.tests().isEmpty()) {
        apply(first, locals);
        if (first.conditions().isEmpty()) {
          return false;
        }
        next++;
        continue;
      }
      // Cases that want different constructors exclude each other, so their order is free.
      String subject = first.tests().get(0).subject();
      Map<JavaCase.Test, List<JavaCase>> branches = new LinkedHashMap<>();
      while (next < cases.size() && cases.get(next).startsWith(subject)) {
        JavaCase each = cases.get(next++);
        branches
            .computeIfAbsent(each.tests().get(0), test -> new ArrayList<>())
            .add(each.afterFirstTest());
      }
      branch(branches, locals);
    }
    return true;
  }

  private void branch(Map<JavaCase.Test, List<JavaCase>> branches, Map<String, String> locals) {
    List<JavaCase.Test> constants =
        branches.keySet().stream().filter(test -> test.constructor().arity() == 0).toList();
    boolean switches = constants.size() >= SWITCH_THRESHOLD;
    String keyword = "if";
    if (switches) {
      JavaCase.Test any = constants.get(0);
      text.append(
          "if (%s instanceof E%d %3$s) { switch (%3$s) {\n"
              .formatted(any.subject(), rules.number(any.constructor().sort()), any.variable()));
      for (JavaCase.Test test : constants) {
        text.append("case C" + rules.number(test.constructor()) + " -> {\n");
        block(branches.getOrDefault(test, List.of()), new HashMap<>(locals));
        text.append("}\n");
      }
      text.append("} }\n");
      constants.forEach(branches::remove);
      keyword = "else if";
    }
    for (Map.Entry<JavaCase.Test, List<JavaCase>> branch : branches.entrySet()) {
      JavaCase.Test test = branch.getKey();
      String relation =
          test.constructor().arity() == 0
              ? "== " + terms.construct(test.constructor(), List.of())
              : "instanceof C" + rules.number(test.constructor()) + " " + test.variable();
      text.append("%s (%s %s) {\n".formatted(keyword, test.subject(), relation));
      block(branch.getValue(), new HashMap<>(locals));
      text.append("}\n");
      keyword = "else if";
    }
  }

  /** Only the first condition is sure to be evaluated, so only its variables stay in scope. */
  private void apply(JavaCase rule, Map<String, String> outer) {
    Map<String, String> locals = outer;
    for (Condition.Equality<Term> condition : rule.conditions()) {
      String left = expression(condition.left(), rule, term -> true, locals);
      String right = expression(condition.right(), rule, term -> true, locals);
      String same = condition.sides().anyMatch(terms::isSingleton) ? "%s == %s" : "%s.equals(%s)";
      text.append(condition.equal() ? "if ((" : "if (!(")
          .append(same.formatted(left, right))
          .append(")) {\n");
      locals = new HashMap<>(locals);
    }
    Set<Term> seen = new HashSet<>();
    Set<Term> repeated = new HashSet<>();
    rule.right().subterms().stream().filter(each -> !seen.add(each)).forEach(repeated::add);
    String value = expression(rule.right(), rule, repeated::contains, locals);
    text.append("return " + value + ";\n").append("}\n".repeat(rule.conditions().size()));
  }

  private String expression(
      Term term, JavaCase rule, Predicate<Term> isNamed, Map<String, String> locals) {
    if (terms.isData(term)) {
      return terms.data(term);
    }
    String matched = rule.matched().get(term);
    if (matched != null) {
      return matched;
    }
    List<String> arguments = new ArrayList<>();
    term.operands().forEach(each -> arguments.add(expression(each, rule, isNamed, locals)));
    String value = terms.call(((Term.Application) term).symbol(), arguments);
    if (isNamed.test(term) && !locals.containsKey(value)) {
      String name = "x" + variables++;
      text.append("%s %s = %s;\n".formatted(terms.type(term.sort()), name, value));
      locals.put(value, name);
    }
    return locals.getOrDefault(value, value);
  }
}
