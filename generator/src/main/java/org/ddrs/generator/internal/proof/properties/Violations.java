package org.ddrs.generator.internal.proof.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Model;
import org.ddrs.generator.internal.proof.symbolic.Scene;
import org.ddrs.runtime.Notation;

/** Tries closed instances of rules against the contracts of their operators. */
final class Violations {
  private static final long FOR_SAMPLES = 150_000;
  private static final long FOR_SHRINKING = 1_000_000;

  private final Subject subject;
  private final Interpreter interpreter;
  private final Steps steps;

  Violations(Subject subject) {
    Spec spec = subject.spec();
    this.subject = subject;
    this.interpreter =
        new Interpreter(spec.signature(), spec.rules(), new PromisedExterns(subject::background));
    this.steps = new Steps(spec, interpreter);
  }

  Interpreter interpreter() {
    return interpreter;
  }

  /** Tries small terms, and values near those in the rule and at the edges of their types. */
  Optional<Violation> amongSamples(Rule rule, Fuel fuel) {
    List<Violation> found = new ArrayList<>();
    fuel.completes(
        FOR_SAMPLES,
        search ->
            subject
                .samples()
                .firstFor(
                    List.of(rule),
                    rule.left(),
                    (instance, item) ->
                        at(rule, instance, Map.of(), item)
                            .filter(each -> found.add(each) && each.isVisible()),
                    search));
    return found.stream().min(Violation.PLAINEST);
  }

  /** Tries the instance that a model of the solver suggests. */
  Optional<Violation> fromModel(Rule rule, Scene scene, Scene.Step step, Model model, Fuel fuel) {
    for (int variant = 0; variant < ModelTerms.VARIANTS; variant++) {
      ModelTerms filler = new ModelTerms(subject, variant);
      Map<Term.Variable, Term> bindings = new HashMap<>();
      for (Term.Variable variable : rule.variables()) {
        Optional.ofNullable(step.walk().bound().get(variable))
            .flatMap(identity -> scene.examples(model).of(identity, variable.sort(), filler))
            .ifPresent(term -> bindings.put(variable, term));
      }
      Optional<Violation> found =
          bindings.size() < rule.variables().size()
              ? Optional.empty()
              : tried(rule, new Substitution(bindings), filler.wishes(), fuel);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Tries one instance, with a little fuel. */
  Optional<Violation> tried(
      Rule rule, Substitution instance, Map<Term, Fraction> wishes, Fuel fuel) {
    return Budget.item(fuel, item -> at(rule, instance, wishes, item)).flatMap(found -> found);
  }

  /** Makes a violation plainer, for as long as it stays one. */
  Violation shrunk(Violation first, Fuel fuel) {
    Violation[] best = {first};
    fuel.completes(
        FOR_SHRINKING,
        search -> {
          for (Optional<Violation> next = Optional.of(first);
              next.isPresent();
              next = plainer(best[0], search)) {
            best[0] = next.get();
          }
        });
    return best[0];
  }

  private Optional<Violation> plainer(Violation found, Fuel fuel) {
    for (Term.Variable variable : found.rule().variables()) {
      for (Term smaller : smaller(found.instance().get(variable)).toList()) {
        Map<Term.Variable, Term> bindings = new HashMap<>(found.instance().bindings());
        bindings.put(variable, smaller);
        Optional<Violation> next =
            tried(found.rule(), new Substitution(bindings), found.free(), fuel)
                .filter(each -> Violation.PLAINEST.compare(each, found) < 0);
        if (next.isPresent()) {
          return next;
        }
      }
    }
    return Optional.empty();
  }

  private static Stream<Term> smaller(Term term) {
    if (term instanceof Term.Literal literal && literal.value() instanceof BigInteger number) {
      return Stream.of(
              BigInteger.ZERO,
              BigInteger.ONE,
              number.divide(BigInteger.TWO),
              number.subtract(BigInteger.valueOf(number.signum())))
          .map(value -> new Term.Literal(term.sort(), value));
    }
    return Stream.concat(
        term.operands().stream().filter(operand -> operand.sort().equals(term.sort())),
        IntStream.range(0, term.arity())
            .boxed()
            .flatMap(
                i ->
                    smaller(term.operand(i))
                        .map(operand -> ((Term.Application) term).with(i, operand))));
  }

  private Optional<Violation> at(
      Rule rule, Substitution instance, Map<Term, Fraction> wishes, Fuel fuel) {
    instance.bindings().values().forEach(term -> fuel.spend(term.size()));
    Term.Application left = (Term.Application) instance.apply(rule.left());
    Optional<Term> right = steps.contract(rule, instance, fuel);
    for (int number = 0; right.isPresent() && number < Assignment.COUNT; number++) {
      TermValues values =
          new TermValues(
              interpreter,
              new Assignment(number, left.hashCode(), number == 0 ? wishes : Map.of()),
              fuel);
      Optional<String> claim = claim(left, right.get(), values);
      Map<Term, Fraction> free = new LinkedHashMap<>(values.assignment().used());
      if (claim.isPresent()) {
        return Optional.of(
            new Violation(
                rule, instance, right.get(), claim.get(), free, isVisible(rule, left, free, fuel)));
      }
      if (free.isEmpty()) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean isVisible(Rule rule, Term.Application left, Map<Term, Fraction> free, Fuel fuel) {
    return Budget.item(
            fuel,
            Budget.ITEM / 4,
            item ->
                (rule.isRun() || steps.startsWith(rule, left, item))
                    && claim(
                            left,
                            interpreter.normalise(left, item),
                            new TermValues(interpreter, new Assignment(0, 0, free), item))
                        .isPresent())
        .orElse(false);
  }

  /** A bare literal may read as a term of another sort, so a leaf is written with its name. */
  private static String typed(Term.Application call) {
    Operator operator = call.symbol().operator();
    return operator.notation().form() == Notation.Form.VALUE
        ? operator + "(" + Phrases.term(call.operand(0)) + ")"
        : Phrases.term(call);
  }

  /** What is wrong with a call's giving this term, if anything is. */
  static Optional<String> claim(Term.Application call, Term result, TermValues values) {
    if (call.symbol().operator().contract().orElse(null) instanceof Contract.Ensures contract) {
      return values
          .ensures(call, contract, result)
          .filter(holds -> !holds)
          .map(
              fails ->
                  Phrases.term(call)
                      + " gives "
                      + Phrases.term(result)
                      + ", which is not what "
                      + call.symbol().operator()
                      + " ensures");
    }
    return values
        .of(call)
        .flatMap(
            before ->
                values
                    .of(result)
                    .filter(after -> !after.equals(before))
                    .map(
                        after ->
                            typed(call)
                                + " means "
                                + before.in(call.sort().domain().orElseThrow())
                                + ", but "
                                + Violation.means(result, after)));
  }
}
