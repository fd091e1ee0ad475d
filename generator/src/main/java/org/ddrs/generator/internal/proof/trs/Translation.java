package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.Notation;

/**
 * A spec as plain rules. Forgetting sorts only adds reductions. Conditions are unravelled
 * (Ohlebusch, "Termination of logic programs: transformational methods revisited", 2001): a new
 * symbol holds the two sides, and the variables, until the test is passed. So if the plain rules
 * terminate then the spec does, and so does the testing of its conditions.
 */
public final class Translation {
  private final Map<FunctionSymbol, Head> heads = new HashMap<>();
  private final Map<Arrow, Rule> origins = new HashMap<>();
  private final Trs bare;
  private final Trs unconditional;
  private final Trs unravelled;
  private int tests;

  public Translation(Spec spec, Fuel fuel) {
    List<Arrow> plain = new ArrayList<>();
    List<Arrow> all = new ArrayList<>();
    for (Rule rule : spec.rules()) {
      List<Term.Variable> variables = rule.variables();
      Arrow arrow =
          new Arrow((Tree.App) tree(rule.left(), variables), tree(rule.right(), variables));
      fuel.spend(10 * arrow.size());
      origins.merge(arrow, rule, (first, next) -> first.conditions().isEmpty() ? first : next);
      all.add(arrow);
      if (rule.conditions().isEmpty()) {
        plain.add(arrow);
      }
    }
    this.bare = new Trs(all);
    // Without conditions all three are the same, and share one index.
    boolean hasConditions = plain.size() < all.size();
    this.unconditional = hasConditions ? new Trs(plain) : bare;
    this.unravelled = hasConditions ? unravel(spec.rules(), all, fuel) : bare;
  }

  /** Rules that terminate only if the spec does. */
  public Trs unravelled() {
    return unravelled;
  }

  /** Every rule, as if it had no conditions. */
  public Trs bare() {
    return bare;
  }

  public Trs unconditional() {
    return unconditional;
  }

  /** The spec's rule, for one of the bare rules. */
  public Optional<Rule> origin(Arrow rule) {
    return Optional.ofNullable(origins.get(rule));
  }

  /** Whether one of the bare rules has conditions in the spec. */
  public boolean isConditional(Arrow rule) {
    return !origin(rule).orElseThrow().conditions().isEmpty();
  }

  /** A term whose variables are numbered by their places in a list. */
  public Tree tree(Term term, List<Term.Variable> variables) {
    if (!(term instanceof Term.Rooted application)) {
      return new Tree.Var(variables.indexOf(term));
    }
    List<Tree> arguments = new ArrayList<>();
    for (Term operand : application.operands()) {
      arguments.add(tree(operand, variables));
    }
    return head(application.symbol()).of(arguments);
  }

  private Head head(FunctionSymbol symbol) {
    return heads.computeIfAbsent(
        symbol,
        any -> {
          if (any instanceof Term.Literal literal) {
            return new Head(literal.id(), 0, literal.text(), Optional.of(any), false);
          }
          Symbol key = (Symbol) any;
          String indices = key.indices().isEmpty() ? "" : key.indices().toString().replace(" ", "");
          Operator operator = key.operator();
          Notation notation = operator.notation();
          String name = notation.form() == Notation.Form.CALL ? notation.symbol() : operator.name();
          return new Head(
              operator.name() + indices,
              operator.operands().size(),
              name + indices,
              Optional.of(key),
              false);
        });
  }

  private Trs unravel(List<Rule> rules, List<Arrow> arrows, Fuel fuel) {
    List<Arrow> results = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      unravel(rules.get(i), arrows.get(i), results, fuel);
    }
    return new Trs(results);
  }

  private void unravel(Rule rule, Arrow arrow, List<Arrow> rules, Fuel fuel) {
    Tree left = arrow.left();
    for (Condition<Term> written : rule.conditions()) {
      Condition.Equality<Tree> condition =
          written.match(test -> test.map(side -> tree(side, rule.variables())));
      String name = "?" + ++tests;
      Head test = new Head(name, arrow.variables() + 2, name, Optional.empty(), false);
      rules.add(Arrow.of(left, holding(test, condition.left(), condition.right())));
      Tree first = new Tree.Var(arrow.variables());
      Tree second = new Tree.Var(arrow.variables() + 1);
      if (condition.equal()) {
        first =
            Stream.of(condition.right(), condition.left())
                .filter(side -> side.bound() == 0 && bare.isNormal(side, fuel))
                .findFirst()
                .orElse(first);
        second = first;
      }
      left = holding(test, first, second);
    }
    rules.add(Arrow.of(left, arrow.right()));
  }

  private static Tree holding(Head test, Tree first, Tree second) {
    List<Tree> arguments = new ArrayList<>(List.of(first, second));
    IntStream.range(0, test.arity() - 2).mapToObj(Tree.Var::new).forEach(arguments::add);
    return test.of(arguments);
  }
}
