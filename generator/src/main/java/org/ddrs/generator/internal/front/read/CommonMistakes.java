package org.ddrs.generator.internal.front.read;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.ddrs.generator.internal.front.read.antlr.DdrsLexer;
import org.ddrs.generator.internal.front.read.antlr.DdrsParser;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Suggestion;

/**
 * Recognises the common mistakes in a line that did not parse. The parser knows only where it
 * stopped, and since terms are flat that is often the end of the line.
 */
final class CommonMistakes {
  static final String RULE = "a rule reads '[tag] left = right'";
  static final String CONDITIONS = "conditions read 'if a == b and c != d'";

  private static final Set<String> NOT_EQUALS =
      Set.of("==", "=>", "==>", "-->", ":=", "⇒", "⟶", "↦");
  private static final Set<String> NOT_RELATIONS = Set.of("=", "===", "<>", "/=", "~=", "≠", "->");
  private static final Set<String> NOT_AND = Set.of("&", ",", "∧");
  private static final Set<String> OR = Set.of("||", "or", "∨");

  private final Line line;
  private final String usage;

  /** The positions of the tokens outside brackets. */
  private final List<Integer> outermost;

  private CommonMistakes(Line line, String usage) {
    this.line = line;
    this.usage = usage;
    this.outermost = line.outermost();
  }

  /**
   * Finds a mistake that explains why the parser stopped.
   *
   * @param rule the rule of the grammar that the line should have matched
   * @param stop the position of the token at which the parser stopped, or -1 for the end
   * @param usage the correct form of what was being parsed, as in "sorts read 'sort A, B'"
   */
  static Optional<Fault> find(Line line, int rule, int stop, String usage) {
    CommonMistakes mistakes = new CommonMistakes(line, usage);
    if (stop >= 0 && !mistakes.outermost.contains(stop)) {
      return Optional.empty();
    }
    return switch (rule) {
      case DdrsParser.RULE_scheme -> mistakes.inRule();
      case DdrsParser.RULE_production -> mistakes.inProduction();
      case DdrsParser.RULE_test -> mistakes.inTest();
      default ->
          line.type(0) == DdrsLexer.OP || line.type(0) == DdrsLexer.FUN
              ? mistakes.inOperator(stop)
              : Optional.empty();
    };
  }

  private Optional<Fault> inOperator(int stop) {
    List<Integer> head = before(outermost, DdrsLexer.WRITTEN, DdrsLexer.MEANS);
    if (head.size() < 2 || !line.isName(1)) {
      return Optional.empty();
    }
    int colon = head.size() > 3 && line.type(head.get(2)) == DdrsLexer.OPEN ? 4 : 2;
    if (colon == head.size() || (colon + 1 == head.size() && text(head.get(colon)).equals(":"))) {
      return fault(line.span(1), "operator " + text(1) + " has no sort; " + usage);
    }
    return first(head, Set.of("->", "→"))
        .filter(arrow -> stop <= arrow)
        .flatMap(
            arrow ->
                fault(
                    line.span(arrow),
                    "parameters go in brackets, and the sort of the result after ':'; " + usage));
  }

  private Optional<Fault> inProduction() {
    if (before(outermost, DdrsLexer.EQUALS, DdrsLexer.ARROW).size() == outermost.size()) {
      return noEquals("production");
    }
    int last = line.size() - 1;
    return last == 1
        ? fault(line.span(last), "this production has no term; " + usage)
        : Optional.empty();
  }

  private Optional<Fault> inTest() {
    return before(outermost, DdrsParser.YIELDS).size() == outermost.size()
        ? fault(line.span(), "this test has no '==>'; a test reads 'term ==> normal form'")
        : Optional.empty();
  }

  private Optional<Fault> inRule() {
    int first = line.type(0);
    if (first == DdrsLexer.IF || first == DdrsLexer.AND || first == DdrsLexer.FOR) {
      return fault(line.span(0), "to continue a rule, indent this line further than the rule");
    }
    List<Integer> sides = before(outermost, DdrsLexer.IF, DdrsLexer.FOR, DdrsParser.WHERE);
    List<Integer> left = before(sides, DdrsLexer.EQUALS, DdrsLexer.ARROW);
    if (left.size() == sides.size()) {
      boolean isLate =
          before(outermost, DdrsLexer.EQUALS, DdrsLexer.ARROW).size() < outermost.size();
      return isLate
          ? fault(line.span(outermost.get(sides.size())), "this goes after the right side; " + RULE)
          : noEquals("rule");
    }
    Span equals = line.span(sides.get(left.size()));
    List<Integer> right = sides.subList(left.size() + 1, sides.size());
    if (left.size() == (first == DdrsLexer.TAG ? 1 : 0)) {
      return fault(equals, "this rule has no left side; " + RULE);
    }
    if (right.isEmpty()
        && sides.size() < outermost.size()
        && line.type(outermost.get(sides.size())) == DdrsLexer.IF) {
      return inChoice(outermost.get(sides.size()));
    }
    if (right.isEmpty()) {
      return fault(equals, "this rule has no right side; " + RULE);
    }
    Optional<Integer> second = first(right, Set.of("=", "->", "→"));
    if (second.isPresent()) {
      return fault(line.span(second.get()), "a line has one rule, with one '='; " + CONDITIONS);
    }
    return inConditions();
  }

  private Optional<Fault> inChoice(int keyword) {
    ToLongFunction<Integer> count =
        type -> outermost.stream().filter(i -> line.type(i) == type).count();
    if (count.applyAsLong(DdrsParser.THEN) == 0) {
      return fault(
          line.span(keyword - 1),
          "this rule has no right side, or its 'if' has no 'then'; " + RULE);
    }
    return count.applyAsLong(DdrsParser.ELSE) < count.applyAsLong(DdrsParser.THEN)
        ? fault(
            line.span(keyword),
            "this 'if' has no 'else'; for a rule that may not apply, put the condition after the right side")
        : inConditions();
  }

  private Optional<Fault> noEquals(String kind) {
    String form = kind.equals("rule") ? RULE : usage;
    Optional<Integer> other = first(before(outermost, DdrsLexer.IF), NOT_EQUALS);
    if (other.isPresent()) {
      return fault(line.span(other.get()), "write '=' between the sides; " + form);
    }
    String heading = Suggestion.of(line.text(), Set.of("rules", "normal forms"));
    return fault(line.span(), "this " + kind + " has no '='; " + form + heading);
  }

  /** Checks each condition, which is what follows an {@code if} or a later {@code and}. */
  private Optional<Fault> inConditions() {
    int at = before(outermost, DdrsLexer.IF).size();
    while (at < outermost.size()) {
      List<Integer> rest = outermost.subList(at + 1, outermost.size());
      List<Integer> condition =
          before(
              rest, DdrsLexer.AND, DdrsLexer.IF, DdrsLexer.FOR, DdrsParser.WHERE, DdrsParser.THEN);
      int keyword = outermost.get(at);
      at += 1 + condition.size();
      if (line.type(keyword) == DdrsParser.WHERE || line.type(keyword) == DdrsParser.THEN) {
        break;
      }
      Optional<Fault> fault =
          line.type(keyword) == DdrsLexer.FOR ? Optional.empty() : inCondition(keyword, condition);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> inCondition(int keyword, List<Integer> tokens) {
    if (tokens.isEmpty()) {
      return atCondition(keyword, "expected a condition after '" + text(keyword) + "'");
    }
    List<Integer> relations = tokens.stream().filter(this::isRelation).toList();
    if (relations.size() != 1) {
      return first(tokens, OR)
          .flatMap(or -> atCondition(or, "there is no 'or': write a rule for each case"))
          .or(() -> first(tokens, NOT_AND).flatMap(this::notAnd))
          .or(() -> relations.isEmpty() ? noRelation(tokens) : notAnd(relations.get(1)));
    }
    int relation = relations.get(0);
    if (relation == tokens.get(0) || relation == tokens.get(tokens.size() - 1)) {
      return atCondition(relation, "'" + text(relation) + "' needs a term on each side");
    }
    return first(tokens, Set.of(",", "=")).flatMap(this::notAnd);
  }

  private boolean isRelation(int position) {
    return text(position).equals("==") || text(position).equals("!=");
  }

  private Optional<Fault> notAnd(int position) {
    return atCondition(
        position, "conditions are joined by 'and', and each has at most one '==' or '!='");
  }

  private Optional<Fault> noRelation(List<Integer> tokens) {
    return first(tokens, NOT_RELATIONS)
        .flatMap(
            other ->
                atCondition(
                    other, "a condition compares with '==' or '!=', not '" + text(other) + "'"));
  }

  private Optional<Fault> atCondition(int position, String message) {
    return fault(line.span(position), message + "; " + CONDITIONS);
  }

  /** The positions before the first token of one of these types. */
  private List<Integer> before(List<Integer> positions, Integer... types) {
    List<Integer> stops = List.of(types);
    return positions.stream().takeWhile(i -> !stops.contains(line.type(i))).toList();
  }

  private Optional<Integer> first(List<Integer> positions, Set<String> texts) {
    return positions.stream().filter(i -> texts.contains(text(i))).findFirst();
  }

  private String text(int position) {
    return line.span(position).text();
  }

  private static Optional<Fault> fault(Span span, String message) {
    return Optional.of(new Fault(span, message));
  }
}
