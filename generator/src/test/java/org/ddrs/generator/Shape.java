package org.ddrs.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.export.Construct;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** A spec up to names: symbols, sorts and the variables of each rule are numbered by first use. */
final class Shape {
  private Shape() {}

  static List<String> ofRules(List<Rule> all, boolean withSorts) {
    Map<Object, Integer> symbols = new HashMap<>();
    Map<Object, Integer> sorts = new HashMap<>();
    List<String> rules = new ArrayList<>();
    for (Rule rule : all) {
      Map<Object, Integer> variables = new HashMap<>();
      StringBuilder text =
          new StringBuilder(rule.conditions().stream().map(Shape::kind).toList().toString());
      for (Term term : rule.terms().flatMap(side -> side.subterms().stream()).toList()) {
        text.append(
            term instanceof Term.Rooted root
                ? " f" + number(root.symbol(), symbols) + "/" + root.operands().size()
                : " x" + number(term, variables));
        text.append(withSorts ? ":" + number(term.sort(), sorts) : "");
      }
      rules.add(text.toString());
    }
    return rules;
  }

  private static String kind(Condition<Term> condition) {
    return Construct.comparison(condition)
        .map(test -> "" + test.equal())
        .orElseGet(
            () ->
                condition.match(
                    test -> "",
                    guard -> "guard",
                    match -> match.isWhere() ? "where" : "is",
                    not -> "not" + not.conditions().stream().map(Shape::kind).toList()));
  }

  static long symbols(Spec spec) {
    return spec.signature().declaredOperators().stream()
        .mapToLong(operator -> operator.members().size())
        .sum();
  }

  private static int number(Object key, Map<Object, Integer> numbers) {
    return numbers.computeIfAbsent(key, added -> numbers.size());
  }
}
