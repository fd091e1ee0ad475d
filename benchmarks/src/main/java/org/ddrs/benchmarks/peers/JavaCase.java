package org.ddrs.benchmarks.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.export.Construct;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A rule, with its left side taken apart for {@link JavaMethods}.
 *
 * @param tests those that are still to be made, in preorder
 * @param matched the expression for each subterm of the left side
 * @param conditions one for each repeated variable, and then the rule's own
 */
record JavaCase(
    List<Test> tests,
    Map<Term, String> matched,
    List<Condition.Equality<Term>> conditions,
    Term right) {
  /** That an expression has this constructor. If it is a record, it is bound to the variable. */
  record Test(String subject, Symbol constructor, String variable) {}

  static JavaCase of(Rule rule) {
    JavaCase parts =
        new JavaCase(new ArrayList<>(), new HashMap<>(), new ArrayList<>(), rule.right());
    for (int i = 0; i < rule.left().arity(); i++) {
      parts.add(rule.left().operand(i), "a" + i, "p" + i);
    }
    rule.conditions()
        .forEach(each -> parts.conditions.add(Construct.comparison(each).orElseThrow()));
    return parts;
  }

  /** Variables are named by position, so that all rules spell the same subterm alike. */
  private void add(Term pattern, String subject, String variable) {
    boolean isRepeated = matched.putIfAbsent(pattern, subject) != null;
    if (pattern instanceof Term.Application application) {
      tests.add(new Test(subject, application.symbol(), variable));
      for (int i = 0; i < pattern.arity(); i++) {
        add(pattern.operand(i), variable + ".a" + i + "()", variable + "_" + i);
      }
    } else if (isRepeated) {
      Term again = new Term.Variable(subject, pattern.sort(), 1);
      matched.put(again, subject);
      conditions.add(new Condition.Equality<>(pattern, again, true));
    }
  }

  JavaCase afterFirstTest() {
    return new JavaCase(tests.subList(1, tests.size()), matched, conditions, right);
  }

  boolean startsWith(String subject) {
    return !tests.isEmpty() && tests.get(0).subject().equals(subject);
  }
}
