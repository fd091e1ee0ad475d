package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Arithmetic.Operation;
import org.ddrs.generator.internal.model.spec.Branch;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.LiteralType;

/**
 * Folds the instances of a scheme back into one clause for each branch. That works if every
 * combination of values in the ranges of the index variables is an instance, each index variable
 * can be read off one place on the left, and all instances use the same operators. They are then
 * disjoint, so their order does not matter. Otherwise each instance becomes a clause of its own.
 */
final class Folder {
  /**
   * A clause, the operator that it belongs to, and its constraints in the order of a {@link Row}.
   */
  record Folded(Operator operator, List<Constraint> constraints, Clause clause) {}

  private final Scheme scheme;
  private final Operator operator;
  private final Instances instances;
  private final Subjects subjects;
  private final Patterns patterns;

  /** Takes instances of one branch. */
  private Folder(Signature signature, List<Rule> rules, Subjects subjects) {
    this.scheme = rules.get(0).scheme();
    this.instances = new Instances(signature, rules);
    this.subjects = subjects;
    this.patterns = new Patterns(instances);
    this.operator = rules.get(0).operator();
  }

  static List<Folded> fold(Signature signature, List<Rule> rules, Subjects subjects) {
    List<Branch> branches = rules.get(0).scheme().branches();
    Map<Integer, List<Rule>> byBranch =
        rules.stream()
            .collect(Collectors.groupingBy(Rule::branch, TreeMap::new, Collectors.toList()));
    List<Folded> whole = new ArrayList<>();
    byBranch.forEach(
        (branch, own) ->
            new Folder(signature, own, subjects)
                .fold(branches.get(branch), Map.of())
                .ifPresent(whole::add));
    if (whole.size() == byBranch.size()) {
      return whole;
    }
    return rules.stream()
        .map(
            rule ->
                new Folder(signature, List.of(rule), subjects)
                    .fold(branches.get(rule.branch()), rule.indices()))
        .map(Optional::orElseThrow)
        .toList();
  }

  private Optional<Folded> fold(Branch branch, Map<String, Integer> fixed) {
    Template.Application left = (Template.Application) patterns.unroll(scheme.left());
    List<Constraint> constraints =
        new ArrayList<>(patterns.matchLeft(left, subjects.arguments(operator)));
    constraints.addAll(constraints(branch.conditions()));
    if (!instances.isFoldable()) {
      return Optional.empty();
    }
    Clause clause =
        new Clause(scheme, fixed, patterns.variables(), patterns.ranges(), term(branch.right()));
    return instances.isFoldable()
        ? Optional.of(new Folded(operator, List.copyOf(constraints), clause))
        : Optional.empty();
  }

  /** Stops once folding has failed, since a pattern may then have left a variable unbound. */
  private List<Constraint> constraints(List<Condition<Template>> conditions) {
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < conditions.size() && instances.isFoldable(); i++) {
      constraints.addAll(
          conditions
              .get(i)
              .<List<Constraint>>match(
                  test ->
                      holds(
                          new Expression.Equal(test.sides().map(this::term).toList()),
                          test.equal()),
                  guard -> holds(term(guard.test()), true),
                  this::match,
                  not ->
                      List.of(
                          new Constraint.Not(
                              patterns.inScope(() -> constraints(not.conditions()))))));
    }
    return constraints;
  }

  private List<Constraint> holds(Expression test, boolean expected) {
    return List.of(new Constraint.Holds(test, expected, subjects.risk(operator, test)));
  }

  private List<Constraint> match(Condition.Match<Template> match) {
    Expression subject = term(match.subject());
    if (subject instanceof Expression.At at) {
      return patterns.match(match.pattern(), at.position());
    }
    Position root = subjects.root(operator, subject, name(match.pattern()), Accesses.sort(subject));
    Constraint binds = new Constraint.Binds(root, subject, subjects.risk(operator, subject));
    return Stream.concat(Stream.of(binds), patterns.match(match.pattern(), root).stream()).toList();
  }

  /** What a pattern calls the whole term. */
  private static String name(Template pattern) {
    String name =
        pattern instanceof Template.Alias alias
            ? alias.name()
            : pattern instanceof Template.Variable variable ? variable.name() : "_";
    return Renaming.written(name).equals("_") ? "subject" : Renaming.written(name);
  }

  private Expression term(Template template) {
    return template.match(
        new Template.Cases<Expression>(
            variable -> patterns.variable(variable.name()),
            numeral -> term(instances.constant(numeral)),
            literal -> new Expression.Literal(literal.value()),
            computed -> term(instances.constant(computed)),
            this::application,
            this::repetition,
            alias -> {
              throw new IllegalArgumentException("only a pattern has an alias");
            },
            choice -> {
              throw new IllegalArgumentException("a branch has no if");
            }));
  }

  private Expression application(Template.Application application) {
    return application.operator().kind() instanceof Builtin
        ? Operations.of(
            application.operator(), application.arguments().stream().map(this::operand).toList())
        : Accesses.call(application.operator(), arguments(application));
  }

  /** An index variable in a computation is read at run time, so that the scheme still folds. */
  private Expression operand(Template operand) {
    return operand instanceof Template.ComputedLiteral own
            && !instances.isFixed(own.number().value())
            && (own.sort().is(LiteralType.INT) || own.sort().is(LiteralType.LONG))
        ? new Expression.IndexValue(own.sort(), index(own.number().value()))
        : term(operand);
  }

  /**
   * An instance of {@code x +^i y} with i = 0 is just x, so y must not be evaluated. A scheme with
   * such an instance is folded only if evaluating the other arguments can do no harm.
   */
  private Expression repetition(Template.Repetition repetition) {
    if (repetition.step().operator().computes()) {
      return term(instances.writtenOut(repetition));
    }
    Arithmetic count = repetition.count().value();
    Range counts = instances.range(count);
    instances.require(counts.low() > 0 || counts.high() == 0 || isHarmless(repetition));
    if (counts.high() == 0 || !instances.isFoldable()) {
      return term(repetition.seed());
    }
    List<Expression> parts = new ArrayList<>(List.of(index(count)));
    parts.addAll(arguments(repetition.step()));
    return new Expression.Repetition(
        repetition.step().operator(), repetition.through(), List.copyOf(parts));
  }

  /** Whether the arguments beside the seed are variables and indices with no arithmetic. */
  private static boolean isHarmless(Template.Repetition repetition) {
    Template.Application step = repetition.step();
    for (int i = 0; i < step.arguments().size(); i++) {
      Template argument = step.arguments().get(i);
      boolean harmless =
          step.operator().parameters().get(i) instanceof Parameter.Index
              ? !(((Template.Index) argument).value() instanceof Arithmetic.Binary)
              : argument instanceof Template.Variable;
      if (!harmless && i != repetition.through()) {
        return false;
      }
    }
    return true;
  }

  private List<Expression> arguments(Template.Application application) {
    List<Expression> arguments = new ArrayList<>();
    for (Parameter parameter : application.operator().parameters()) {
      Template argument = application.arguments().get(arguments.size());
      arguments.add(
          parameter instanceof Parameter.Index
              ? index(((Template.Index) argument).value())
              : term(argument));
    }
    return List.copyOf(arguments);
  }

  private Expression index(Arithmetic index) {
    if (instances.isFixed(index)) {
      return new Expression.Constant(instances.first(index));
    }
    return index.match(
        number -> new Expression.Constant(instances.first(number)),
        name -> patterns.variable(name.name()),
        binary -> {
          instances.require(binary.operation() != Operation.POWER);
          return new Expression.Computed(
              binary.operation(), List.of(index(binary.left()), index(binary.right())));
        });
  }
}
