package org.ddrs.benchmarks.peers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.export.Construct;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Writes rules as functions, with the care of a programmer: neighbouring rules with one left side
 * are one case, a repeated subterm is computed once, and a matched one is not built again.
 */
final class Functions {
  private final Rules rules;
  private final Language language;
  private int locals;

  Functions(Rules rules, Language language) {
    this.rules = rules;
    this.language = language;
  }

  List<Language.Definition> all() {
    List<Language.Definition> definitions = new ArrayList<>();
    rules.symbols().stream().filter(rules::hasRules).forEach(symbol -> define(symbol, definitions));
    return definitions;
  }

  /** The call of a symbol on arguments that are names, or in brackets. */
  static String call(Rules rules, Language language, Symbol symbol, List<String> arguments) {
    return rules.hasRules(symbol)
        ? apply(language, "f" + rules.number(symbol), arguments)
        : language.construct("C" + rules.number(symbol), arguments);
  }

  private static String apply(Language language, String function, List<String> arguments) {
    return arguments.isEmpty()
        ? language.constant(function)
        : "(" + function + " " + String.join(" ", arguments) + ")";
  }

  static List<String> parameters(Symbol symbol) {
    return IntStream.range(0, symbol.operator().operands().size()).mapToObj(i -> "a" + i).toList();
  }

  /**
   * If a case's conditions may all fail, the later cases become a function that it can fall back
   * on.
   */
  private void define(Symbol symbol, List<Language.Definition> definitions) {
    List<String> parameters = parameters(symbol);
    String subject = "(" + String.join(", ", parameters) + ")";
    String last =
        rules.isData(symbol)
            ? language.construct("C" + rules.number(symbol), parameters)
            : language.failure();
    List<Rule> own = rules.of(symbol);
    String name = "f" + rules.number(symbol);
    List<Map.Entry<String, String>> cases = new ArrayList<>();
    int start = 0;
    do {
      int end = start;
      while (end < own.size() && own.get(end).left().equals(own.get(start).left())) {
        end++;
      }
      String next = "f" + rules.number(symbol) + "_" + end;
      String otherwise = end == own.size() ? last : apply(language, next, parameters);
      List<Rule> group = own.subList(start, end);
      if (!group.isEmpty()) {
        cases.add(alternative(group, otherwise));
      }
      if (end == own.size() || group.stream().noneMatch(Rule::isPlain)) {
        cases.add(Map.entry("_", otherwise));
        definitions.add(
            new Language.Definition(
                name, parameters, symbol.sort(), language.match(subject, cases)));
        cases = new ArrayList<>();
        name = next;
      }
      start = end;
    } while (start < own.size());
  }

  private Map.Entry<String, String> alternative(List<Rule> group, String otherwise) {
    Set<Term> used =
        group.stream()
            .flatMap(rule -> rule.terms().skip(1))
            .flatMap(term -> term.subterms().stream())
            .collect(Collectors.toSet());
    Map<Term, String> known = new HashMap<>();
    List<String> repeats = new ArrayList<>();
    StringJoiner patterns = new StringJoiner(", ", "(", ")");
    group
        .get(0)
        .left()
        .operands()
        .forEach(term -> patterns.add(pattern(term, used, known, repeats)));
    String body = choice(group, known, otherwise);
    return Map.entry(
        patterns.toString(),
        repeats.isEmpty() ? body : branch(String.join(" && ", repeats), body, otherwise));
  }

  private String pattern(Term term, Set<Term> used, Map<Term, String> known, List<String> repeats) {
    String name = "x" + locals++;
    if (!(term instanceof Term.Application application)) {
      String earlier = known.putIfAbsent(term, name);
      if (earlier != null) {
        repeats.add(language.comparison(new Condition.Equality<>(earlier, name, true), false));
      }
      return name;
    }
    List<String> operands = new ArrayList<>();
    application.operands().forEach(operand -> operands.add(pattern(operand, used, known, repeats)));
    String pattern = language.construct("C" + rules.number(application.symbol()), operands);
    boolean isReused =
        !operands.isEmpty() && used.contains(term) && known.putIfAbsent(term, name) == null;
    return isReused ? language.alias(name, pattern) : pattern;
  }

  private String choice(List<Rule> group, Map<Term, String> known, String otherwise) {
    if (group.isEmpty()) {
      return otherwise;
    }
    Rule rule = group.get(0);
    if (rule.conditions().isEmpty()) {
      return result(rule.right(), known);
    }
    // Only the first condition is sure to be evaluated, so only its bindings can be reused.
    Map<Term, String> more = new HashMap<>(known);
    StringBuilder lets = new StringBuilder();
    rule.conditions().get(0).sides().forEach(side -> expression(side, term -> true, more, lets));
    String test =
        rule.conditions().stream()
            .map(
                condition ->
                    language.comparison(
                        Construct.comparison(condition)
                            .orElseThrow()
                            .map(side -> result(side, more)),
                        condition.sides().anyMatch(this::isConstant)))
            .collect(Collectors.joining(" && "));
    String rest = choice(group.subList(1, group.size()), more, otherwise);
    return "(" + lets + branch(test, result(rule.right(), more), rest) + ")";
  }

  private static String branch(String test, String holds, String fails) {
    return "(if " + test + " then " + holds + " else " + fails + ")";
  }

  private boolean isConstant(Term term) {
    return term instanceof Term.Application root
        && root.operands().isEmpty()
        && !rules.hasRules(root.symbol());
  }

  private String result(Term term, Map<Term, String> known) {
    Set<Term> seen = new HashSet<>();
    Set<Term> repeated = new HashSet<>();
    term.subterms().stream().filter(each -> !seen.add(each)).forEach(repeated::add);
    StringBuilder lets = new StringBuilder();
    String value = expression(term, repeated::contains, new HashMap<>(known), lets);
    return lets.isEmpty() ? value : "(" + lets + value + ")";
  }

  private String expression(
      Term term, Predicate<Term> isNamed, Map<Term, String> known, StringBuilder lets) {
    String name = known.get(term);
    if (name != null) {
      return name;
    }
    Term.Application application = (Term.Application) term;
    List<String> arguments = new ArrayList<>();
    application.operands().forEach(each -> arguments.add(expression(each, isNamed, known, lets)));
    String value = call(rules, language, application.symbol(), arguments);
    if (isConstant(term) || !isNamed.test(term)) {
      return value;
    }
    name = "x" + locals++;
    known.put(term, name);
    lets.append("let ").append(name).append(" = ").append(value).append(" in ");
    return name;
  }
}
