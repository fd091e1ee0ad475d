package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.rewrite.Reaches;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Makes the clauses of a scheme whose patterns have lists or laws. They find matches in the order
 * of {@link Matching}, with a loop for each choice. The instances of such a scheme are not folded.
 */
final class SearchClauses {
  private final List<Rule> branches;
  private final Subjects subjects;
  private final NormalForms normalForms;
  private final Reaches reaches;
  private final Rule first;
  private final Operator operator;
  private final List<Folder.Folded> clauses = new ArrayList<>();

  private SearchClauses(List<Rule> branches, Subjects subjects, NormalForms normalForms) {
    this.branches = branches;
    this.subjects = subjects;
    this.normalForms = normalForms;
    this.reaches = new Reaches(branches);
    this.first = branches.get(0);
    this.operator = first.operator();
  }

  static boolean areNeeded(Signature signature, List<Rule> instances) {
    return signature.hasListsOrLaws()
        && instances.stream()
            .flatMap(Rule::patterns)
            .flatMap(pattern -> pattern.subterms(Term.Application.class).stream())
            .map(part -> part.symbol().operator())
            .anyMatch(each -> each.hasLaws() || each.isOfLists());
  }

  static List<Folder.Folded> of(List<Rule> instances, Subjects subjects, NormalForms normalForms) {
    return Rule.byInstance(instances).stream()
        .flatMap(branches -> new SearchClauses(branches, subjects, normalForms).clauses().stream())
        .toList();
  }

  /**
   * A rule of an associative operator has clauses for each place that the added operand can take.
   */
  private List<Folder.Folded> clauses() {
    Term.Application left = first.left();
    if (!operator.is(Law.ASSOCIATIVE)) {
      Plan plan = new Plan(operator, subjects);
      patterns(plan).matchArguments(left, subjects.arguments(operator));
      addBranches(plan, UnaryOperator.identity());
      return clauses;
    }
    Addition addition = subjects.addition(operator);
    Expression operands = new Expression.At(addition.operands());
    boolean isCommutative = operator.is(Law.COMMUTATIVE);
    int places = isCommutative ? MultisetPatterns.places(left) : 2;
    for (int place = 0; place < places; place++) {
      Plan plan = new Plan(operator, subjects);
      boolean isLast = !isCommutative && place == 0;
      if (!isCommutative) {
        plan.require(new Expression.At(addition.isLast()), isLast);
      }
      Expression rest =
          isCommutative
              ? new MultisetPatterns(patterns(plan), left)
                  .including(place, new Expression.At(addition.added()), operands)
              : SequencePatterns.fromEdge(
                  patterns(plan), left, operands, isLast, subjects.hasLaterRules(branches));
      addBranches(plan, result -> new Expression.Extension(operator, isLast, result, rest));
    }
    return clauses;
  }

  private SearchPatterns patterns(Plan plan) {
    return new SearchPatterns(plan, reaches, this::mayBeChain);
  }

  /** False if the left side has a variable at a place where no normal form has such a chain. */
  private boolean mayBeChain(Term.Variable variable, Operator chain) {
    return first.left().operands().stream()
        .flatMap(argument -> argument.subterms(Term.Application.class).stream())
        .filter(parent -> !Rule.isSearched(parent))
        .allMatch(
            parent ->
                !parent.operands().contains(variable)
                    || normalForms
                        .below(parent.symbol().operator(), parent.operands().indexOf(variable))
                        .intersects(normalForms.withRoot(chain)));
  }

  private void addBranches(Plan common, UnaryOperator<Expression> whole) {
    int shared = first.scheme().conditions().size();
    require(common, first.conditions().subList(0, shared));
    for (Rule branch : branches) {
      Plan plan = common.copy();
      require(plan, branch.conditions().subList(shared, branch.conditions().size()));
      clauses.add(folded(plan, plan.variables(), whole.apply(plan.expression(branch.right()))));
    }
  }

  private Folder.Folded folded(Plan plan, Map<String, Expression> variables, Expression result) {
    return new Folder.Folded(
        operator,
        plan.constraints(),
        new Clause(first.scheme(), first.indices(), variables, Map.of(), result));
  }

  private void require(Plan plan, List<Condition<Term>> conditions) {
    for (Condition<Term> condition : conditions) {
      condition
          .<Runnable>match(
              test ->
                  () ->
                      plan.require(
                          new Expression.Equal(test.sides().map(plan::expression).toList()),
                          test.equal()),
              guard -> () -> plan.require(plan.expression(guard.test()), true),
              match -> () -> match(plan, match),
              not -> () -> refuse(plan, not))
          .run();
    }
  }

  /** The subject is evaluated even if the pattern is a variable that nothing uses. */
  private void match(Plan plan, Condition.Match<Term> match) {
    String name =
        match.pattern() instanceof Term.Variable own && !own.name().startsWith("_")
            ? Renaming.written(own.name())
            : "subject";
    patterns(plan).match(match.pattern(), plan.named(plan.expression(match.subject()), name));
  }

  /** A search under a negation has to run to its end, and so becomes a test of its own. */
  private void refuse(Plan plan, Condition.Not<Term> not) {
    boolean searches =
        not.patterns().flatMap(pattern -> pattern.subterms().stream()).anyMatch(Rule::isSearched);
    Plan inner = plan.inner(searches);
    require(inner, not.conditions());
    if (!searches) {
      plan.add(
          inner.constraints().isEmpty()
              ? Constraint.Known.FAILS
              : new Constraint.Not(inner.constraints()));
      return;
    }
    Expression holds =
        new Expression.Literal(
            new Term.Literal(Sort.of(LiteralType.BOOLEAN, first.scheme().span()), true));
    DecisionTree tree =
        new TreeCompiler(
                List.of(folded(inner, Map.of(), holds)),
                DecisionTree.End.UNMET,
                normalForms,
                false,
                Long.MAX_VALUE,
                Fuel.unlimited())
            .tree();
    plan.require(new Expression.Exists(tree, evaluated(inner.constraints()).toList()), false);
  }

  private static Stream<Expression> evaluated(List<Constraint> constraints) {
    return constraints.stream()
        .flatMap(
            each ->
                each instanceof Constraint.Not not
                    ? evaluated(not.constraints())
                    : each instanceof Constraint.Evaluation own
                        ? Stream.of(own.expression())
                        : Stream.empty());
  }
}
