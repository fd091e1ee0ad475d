package org.ddrs.generator.internal.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Box;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Node;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;

/** Prints terms and rules. The runtime's printer does the work, so generated code prints alike. */
public final class Printer {
  static final Set<String> IN_RULE = Set.of("->", "→");
  static final Set<String> IN_CONDITION =
      Stream.concat(IN_RULE.stream(), Stream.of("==", "!=", "and"))
          .collect(Collectors.toUnmodifiableSet());

  static final Set<String> IN_PRODUCTION =
      Stream.concat(IN_RULE.stream(), Stream.of("|")).collect(Collectors.toUnmodifiableSet());

  private Printer() {}

  public static String print(Term term) {
    return new View(term, new HashMap<>()).toString();
  }

  /** One expanded rule, as in {@code [d24.3] (-x) :d 3 = -(P(x) :d 7)}. */
  public static String print(Rule rule) {
    String conditions = conditions(rule.conditions(), term -> side(term, IN_CONDITION));
    return rule.tag().map(tag -> "[" + tag + "] ").orElse("")
        + side(rule.left(), IN_RULE)
        + " = "
        + side(rule.right(), IN_RULE)
        + (conditions.isEmpty() ? "" : " " + conditions);
  }

  /** As in {@code if a == b and c != d}; nothing if there are none. */
  static <T> String conditions(List<Condition<T>> conditions, Function<T, String> side) {
    return conditions(
        conditions, side, new StringJoiner(" and ", "if ", ""), "%s == %s", "%s != %s");
  }

  /** The same for another format, given its list and its format strings for the two tests. */
  static <T> String conditions(
      List<Condition<T>> conditions,
      Function<T, String> side,
      StringJoiner list,
      String equal,
      String unequal) {
    for (Condition<T> condition : conditions) {
      Condition<String> printed = condition.map(side);
      list.add(
          printed.<String>match(
              test -> (test.equal() ? equal : unequal).formatted(test.left(), test.right())));
    }
    return list.setEmptyValue("").toString();
  }

  /** The body of a production. */
  static String alternative(Term body) {
    return side(body, IN_PRODUCTION);
  }

  /** Ranges for some indices, as in {@code for i, j in 1..8, k = 0}; nothing if there are none. */
  public static String loops(List<String> names, Box box) {
    StringJoiner loops = new StringJoiner(", ", "for ", "").setEmptyValue("");
    for (int i = 0; i < names.size(); i++) {
      Range range = box.ranges().get(i);
      if (range.size() == 1) {
        loops.add(names.get(i) + " = " + range.low());
      } else {
        boolean sharesNext = i + 1 < names.size() && range.equals(box.ranges().get(i + 1));
        loops.add(names.get(i) + (sharesNext ? "" : " in " + range));
      }
    }
    return loops.toString();
  }

  /** Brackets a side whose root is written like one of the separators around it. */
  private static String side(Term term, Set<String> separators) {
    boolean clashes =
        term instanceof Term.Application root
            && root.symbol().operator().notation().form() != Notation.Form.CALL
            && separators.contains(root.symbol().operator().notation().symbol());
    return clashes ? "(" + print(term) + ")" : print(term);
  }

  /** A term as the runtime sees it, with a variable or a literal as a constant. */
  private static final class View extends Node {
    private final OperatorSyntax syntax;
    private final List<Object> arguments;

    /** Shared by all the nodes of a term, since a syntax is slow to make. */
    private final Map<Operator, OperatorSyntax> known;

    View(Term term, Map<Operator, OperatorSyntax> known) {
      this.known = known;
      this.syntax =
          term.match(
              Term.Variable::syntax,
              literal -> new Term.Variable(literal.text(), literal.sort()).syntax(),
              root -> known.computeIfAbsent(root.symbol().operator(), Operator::syntax));
      this.arguments =
          term instanceof Term.Application root
              ? root.symbol().arguments(Integer::valueOf, root.operands())
              : List.of();
    }

    @Override
    protected OperatorSyntax operatorSyntax() {
      return syntax;
    }

    @Override
    protected Object argument(int position) {
      Object argument = arguments.get(position);
      return argument instanceof Term operand ? new View(operand, known) : argument;
    }
  }
}
