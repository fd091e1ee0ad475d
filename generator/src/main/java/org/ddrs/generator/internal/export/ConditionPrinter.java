package org.ddrs.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Condition;

/**
 * Prints the conditions of a rule or of a scheme.
 *
 * @param subject prints a term that gives a condition its sort, in brackets if it could be taken
 *     for more than one; its second argument is the other side of the condition
 * @param other prints the term or pattern that it is held against, in the same way
 * @param guard prints a term of the type {@code boolean} as a condition
 */
record ConditionPrinter<T>(
    Typeface typeface,
    BiFunction<T, T, String> subject,
    Function<T, String> other,
    Function<T, String> guard) {
  /** A word, {@code if}, {@code where} or {@code and}, and the condition that it introduces. */
  record Clause(String word, String condition) {}

  /** As in {@code if a == b and {n > 0} where y = f(x)}; nothing if there are none. */
  String print(List<Condition<T>> conditions) {
    return clauses(conditions).stream()
        .map(clause -> word(clause.word()) + " " + clause.condition())
        .collect(Collectors.joining(" "));
  }

  List<Clause> clauses(List<Condition<T>> conditions) {
    List<Clause> clauses = new ArrayList<>();
    String previous = "";
    for (Condition<T> condition : conditions) {
      String word = isWhere(condition) ? "where" : "if";
      clauses.add(new Clause(word.equals(previous) ? "and" : word, one(condition)));
      previous = word;
    }
    return clauses;
  }

  static boolean isWhere(Condition<?> condition) {
    return condition instanceof Condition.Match<?> match && match.isWhere();
  }

  /** With no word before it. */
  String one(Condition<T> condition) {
    return condition.match(
        test ->
            between(
                test.left(),
                test.equal() ? typeface.signs().equal() : typeface.signs().unequal(),
                test.right()),
        test -> guard.apply(test.test()),
        match ->
            match.isWhere()
                ? other.apply(match.pattern())
                    + " = "
                    + subject.apply(match.subject(), match.pattern())
                : between(match.subject(), word("is"), match.pattern()),
        this::negation);
  }

  /** As in {@code a == b and {n > 0}}. */
  String all(List<Condition<T>> conditions) {
    return conditions.stream().map(this::one).collect(Collectors.joining(" " + word("and") + " "));
  }

  private String negation(Condition.Not<T> not) {
    String general = word("not") + " (" + all(not.conditions()) + ")";
    if (not.conditions().size() > 1) {
      return general;
    }
    return not.conditions()
        .get(0)
        .match(
            test -> one(test.negated()),
            test -> word("not") + " " + guard.apply(test.test()),
            match -> between(match.subject(), word("is not"), match.pattern()),
            inner -> general);
  }

  private String between(T left, String sign, T right) {
    return subject.apply(left, right) + " " + sign + " " + other.apply(right);
  }

  private String word(String word) {
    return typeface.keyword(word);
  }
}
