package org.ddrs.generator.internal.analysis.numeral;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LazyNumerals;

/**
 * The operands that the normaliser of a proved view gives to the rules of an operator. On these the
 * rules take bounded time. All others go to the arithmetic.
 *
 * @param limit the rules take operands that are all nearer to zero than this; with 0, none
 * @param roots they also take spelled operands of any size that have one of these lists of roots.
 *     So a numeral that is built digit by digit takes linear time, and stays spelled.
 * @param hasAllRoots whether that is every list
 */
public record RuleDomain(int limit, List<List<Operator>> roots, boolean hasAllRoots) {
  /** The largest result of small operands. In a unary view, the rules take a step for each unit. */
  private static final double RESULT = 1 << 16;

  private static final int MOST_LISTS = 64;

  static RuleDomain of(
      Operator operator, List<Rule> rules, NormalForms normalForms, boolean tallies) {
    int limit = LazyNumerals.LEAST;
    while (limit > 0 && !isModest(operator, limit - 1)) {
      limit /= 2;
    }
    // A tally that is spelled has a greatest length, which only its value can pass.
    List<List<Operator>> all =
        normalForms.isConstructor(operator) && !tallies ? lists(operator, normalForms) : List.of();
    List<List<Operator>> cheap = all.stream().filter(roots -> isCheap(roots, rules)).toList();
    return new RuleDomain(limit, cheap, !all.isEmpty() && cheap.size() == all.size());
  }

  private static boolean isModest(Operator operator, int operand) {
    Map<String, Double> sizes =
        operator.parameters().stream()
            .collect(
                Collectors.toMap(
                    Parameter::name,
                    each ->
                        each instanceof Parameter.Index index
                            ? Math.max(-(double) index.range().low(), index.range().high())
                            : operand));
    return bound(operator.meaning().orElseThrow(), sizes) <= RESULT;
  }

  /** An upper bound on the magnitude of a polynomial, given one for each of its names. */
  private static double bound(Arithmetic meaning, Map<String, Double> sizes) {
    return meaning.match(
        number -> number.value().abs().doubleValue(),
        name -> sizes.getOrDefault(name.name(), Double.POSITIVE_INFINITY),
        binary -> {
          double left = bound(binary.left(), sizes);
          double right = bound(binary.right(), sizes);
          return switch (binary.operation()) {
            case ADD, SUBTRACT -> left + right;
            case MULTIPLY -> left * right;
            case POWER -> Math.pow(left, right);
            case DIVIDE, REMAINDER ->
                throw new IllegalArgumentException("a meaning is a polynomial");
          };
        });
  }

  /** Each choice of a root for every operand, unless there are too many. */
  private static List<List<Operator>> lists(Operator operator, NormalForms normalForms) {
    List<List<Operator>> lists = List.of(List.of());
    for (Parameter.Operand operand : operator.operands()) {
      List<Operator> roots = normalForms.constructors(operand.sort());
      if ((long) lists.size() * roots.size() > MOST_LISTS) {
        return List.of();
      }
      lists =
          lists.stream()
              .flatMap(
                  start ->
                      roots.stream()
                          .map(root -> Stream.concat(start.stream(), Stream.of(root)).toList()))
              .toList();
    }
    return lists;
  }

  /** Whether the operands are just digits, or no rule can do more than return a part of them. */
  private static boolean isCheap(List<Operator> roots, List<Rule> rules) {
    return roots.stream().allMatch(root -> root.operands().isEmpty())
        || rules.stream()
            .filter(rule -> mayMatch(rule.left().operands(), roots))
            .allMatch(rule -> rule.isPlain() && rule.right() instanceof Term.Variable);
  }

  private static boolean mayMatch(List<Term> patterns, List<Operator> roots) {
    return IntStream.range(0, roots.size())
        .allMatch(
            i ->
                !(patterns.get(i) instanceof Term.Application pattern)
                    || pattern.symbol().operator().equals(roots.get(i)));
  }
}
