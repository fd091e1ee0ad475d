package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;

/**
 * Reads the witnesses in printed evidence, as a user would, and replays them in the interpreter.
 */
final class Witnesses {
  /** The two sides of an unsound instance of a scheme. */
  record Sides(Scheme scheme, Term left, Term right) {}

  private final Checker checker;
  private final Interpreter interpreter;
  private final Oracle oracle;

  Witnesses(Checker checker) {
    this.checker = checker;
    this.interpreter = new Interpreter(checker.system().spec());
    this.oracle = new Oracle(checker.system().spec());
  }

  /** Each piece of evidence must have one of the forms; these are those of the first form. */
  private List<MatchResult> read(Property property, String... forms) {
    assertThat(checker.verdict(property)).isEqualTo(Verdict.REFUTED);
    List<Pattern> patterns =
        Stream.of(forms).map(form -> Pattern.compile("(?:(.*?:\\d+:\\d+): )?" + form)).toList();
    List<String> headings =
        checker.evidence(property).stream()
            .map(text -> text.lines().findFirst().orElseThrow())
            .toList();
    assertThat(headings)
        .isNotEmpty()
        .allMatch(line -> patterns.stream().anyMatch(pattern -> pattern.matcher(line).matches()));
    return headings.stream()
        .map(patterns.get(0)::matcher)
        .filter(Matcher::matches)
        .map(Matcher::toMatchResult)
        .toList();
  }

  private Term normalForm(String text) {
    Term term = interpreter.read(text);
    assertThat(oracle.reducts(term)).as(text).isEmpty();
    assertThat(interpreter.normalise(term).normalForm()).as(text).isEqualTo(term);
    return term;
  }

  /** The scheme that a finding points at must rewrite this term at its root, to these. */
  private Map<Rule, Term> stepsOf(String position, Term term) {
    Map<Rule, Term> steps = oracle.atRoot(term);
    steps.keySet().removeIf(rule -> !rule.scheme().span().position().equals(position));
    return steps;
  }

  List<Sides> unsound() {
    List<Sides> all = new ArrayList<>();
    for (MatchResult found :
        read(
            Property.SOUND,
            ".*? is unsound.*?: (.*) means (\\S+), but (.*) means (\\S+)( \\(with .*\\))?")) {
      Term left = interpreter.read(found.group(2));
      Term right = interpreter.read(found.group(4));
      assertThat(Oracle.value(left)).hasToString(found.group(3)).isNotEqualTo(Oracle.value(right));
      assertThat(Oracle.value(right)).hasToString(found.group(5));
      Map<Rule, Term> steps = stepsOf(found.group(1), left);
      assertThat(steps.values()).as(found.group()).contains(right);
      all.add(new Sides(steps.keySet().iterator().next().scheme(), left, right));
    }
    return all;
  }

  /** Replays the declared terms that are reducible too. */
  List<Term> stuck() {
    String stuck = "(.*) is stuck: .*";
    String reducible = ".*? rewrites a declared normal form.*?: (.*)";
    for (MatchResult found : read(Property.NORMAL_FORMS, reducible, stuck)) {
      Term term = interpreter.read(found.group(2));
      assertThat(oracle.isDeclared(term)).as(found.group()).isTrue();
      assertThat(term.subterms())
          .as(found.group())
          .anyMatch(redex -> !stepsOf(found.group(1), redex).isEmpty());
    }
    List<Term> terms =
        read(Property.NORMAL_FORMS, stuck, reducible).stream()
            .map(found -> normalForm(found.group(2)))
            .toList();
    assertThat(terms).noneMatch(oracle::isDeclared);
    return terms;
  }

  List<Term> ofEqualValue() {
    List<Term> all = new ArrayList<>();
    for (MatchResult found :
        read(Property.DISTINCT_VALUES, "the normal forms (.*) and (.*) both mean (\\S+)")) {
      List<Term> pair = List.of(normalForm(found.group(2)), normalForm(found.group(3)));
      assertThat(pair)
          .doesNotHaveDuplicates()
          .allSatisfy(term -> assertThat(Oracle.value(term)).hasToString(found.group(4)));
      assertThat(pair.get(0).sort()).isEqualTo(pair.get(1).sort());
      all.addAll(pair);
    }
    return all;
  }

  /** Follows the two ways that the first witness gives. */
  void forks() {
    MatchResult found =
        read(Property.GROUND_CONFLUENCE, "(.*) has two normal forms, (.*) and (.*)").get(0);
    List<String> ways =
        Stream.concat(
                checker.evidence(Property.GROUND_CONFLUENCE).get(0).lines().skip(1).limit(2),
                checker.argument(Property.GROUND_CONFLUENCE).stream())
            .toList();
    assertThat(ways).hasSize(2);
    assertThat(found.group(3)).isNotEqualTo(found.group(4));
    for (int way = 0; way < 2; way++) {
      Term term = interpreter.read(found.group(2));
      for (String step : ways.get(way).replaceFirst(", which reduces to .*", "").split(", then ")) {
        Term next = interpreter.read(step.replaceFirst(".*? gives ", ""));
        assertThat(oracle.reducts(term)).as(step).contains(next);
        term = next;
      }
      assertThat(interpreter.normalise(term).normalForm())
          .isEqualTo(normalForm(found.group(3 + way)));
    }
  }

  /** Follows the steps of a loop, and finds an instance of the first term in the last. */
  void loop() {
    String heading = read(Property.TERMINATION, "(.*) can be rewritten for ever").get(0).group(2);
    Term start = readOpen(heading);
    Term term = start;
    List<String> steps =
        checker
            .evidence(Property.TERMINATION)
            .get(0)
            .lines()
            .filter(line -> line.startsWith("    -> "))
            .toList();
    assertThat(steps).isNotEmpty();
    for (String step : steps) {
      Term next = readOpen(step.substring(7, step.lastIndexOf("  by ")));
      assertThat(oracle.reducts(term)).as(step).contains(next);
      term = next;
    }
    assertThat(term.subterms()).anyMatch(part -> Oracle.matches(start, part, new HashMap<>()));
  }

  /** A name that no operator has is a variable, of the sort that it has in the rules. */
  private Term readOpen(String text) {
    Spec spec = checker.system().spec();
    List<Operator> operators = new ArrayList<>(spec.signature().declaredOperators());
    List<OperatorSyntax> syntax =
        new ArrayList<>(operators.stream().map(Operator::syntax).toList());
    List<String> names =
        Pattern.compile("(?<![:^\\w])[a-z]\\w*")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .filter(name -> !spec.signature().hasName(name))
            .distinct()
            .toList();
    Map<String, Sort> sorts = new HashMap<>();
    spec.rules().forEach(rule -> rule.variables().forEach(v -> sorts.put(v.name(), v.sort())));
    Function<String, Sort> sort = name -> sorts.getOrDefault(name, spec.signature().sorts().get(0));
    names.forEach(
        name ->
            syntax.add(
                new OperatorSyntax(
                    name, sort.apply(name).name(), List.of(), Syntax.call(name, 0))));
    Syntax.Algebra terms =
        (number, arguments) -> {
          if (number >= operators.size()) {
            String name = names.get(number - operators.size());
            return new Term.Variable(name, sort.apply(name));
          }
          return new Term.Application(
              new Symbol(operators.get(number), only(Integer.class, arguments)),
              only(Term.class, arguments));
        };
    return (Term) new Syntax(syntax).read(text, "", terms);
  }

  private static <T> List<T> only(Class<T> kind, Object[] arguments) {
    return Stream.of(arguments).filter(kind::isInstance).map(kind::cast).toList();
  }
}
