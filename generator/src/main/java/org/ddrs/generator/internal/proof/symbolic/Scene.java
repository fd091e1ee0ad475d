package org.ddrs.generator.internal.proof.symbolic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Model;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.runtime.LiteralType;

/**
 * Some unknown normal forms, and the rules and calls that are tried on them. Every real situation
 * of that kind is a model of its {@link #theory}, so what is impossible here never happens.
 */
public final class Scene {

  private final Background background;
  private final Set<Aspect> aspects;
  private final Theory theory;
  private final Quantities quantities;
  private final Worths worths;
  private final MeaningReading meanings;
  private final List<Reading> readings = new ArrayList<>();
  private final Shapes shapes;
  private final Calls calls;
  private final Computations computations;
  private final Set<List<Object>> compared = new HashSet<>();

  public Scene(Background background, Set<Aspect> aspects, Fuel fuel) {
    this.background = background;
    this.aspects = aspects;
    this.theory = new Theory(fuel);
    this.quantities = new Quantities(theory);
    this.worths = new Worths(theory, quantities, this::restrict);
    this.meanings = new MeaningReading(theory, quantities, worths);
    this.shapes = new Shapes(this);
    this.calls = new Calls(this);
    this.computations = new Computations(this);
    if (heeds(Aspect.MEANINGS)) {
      readings.add(meanings);
    }
  }

  public Theory theory() {
    return theory;
  }

  public Background background() {
    return background;
  }

  /** It must be added before any term is. */
  public void add(Reading reading) {
    readings.add(reading);
  }

  /** The identity of any normal form of a sort. */
  public Polynomial unknown(Sort sort) {
    Polynomial identity = theory.unknown();
    if (sort.is(LiteralType.BOOLEAN) || (sort.isBuiltIn() && heeds(Aspect.LIMITS))) {
      theory.assume(computations.fits(identity, sort));
    }
    return identity;
  }

  /** A call that is an instance of a pattern without laws, and whose operands are normal forms. */
  public Call callLike(Term.Application pattern) {
    Map<Term.Variable, Polynomial> variables = new HashMap<>();
    return new Call(
        pattern.symbol(),
        pattern.operands().stream().map(each -> normalForm(each, variables)).toList());
  }

  /** The identity of a closed normal form. */
  public Polynomial normalForm(Term closed) {
    return normalForm(closed, new HashMap<>());
  }

  private Polynomial normalForm(Term pattern, Map<Term.Variable, Polynomial> variables) {
    return pattern.match(
        variable -> variables.computeIfAbsent(variable, added -> unknown(added.sort())),
        computations::literal,
        root ->
            Rule.isSearched(root)
                ? unknown(root.sort())
                : shapes.normalForm(
                    new Call(
                        root.symbol(),
                        root.operands().stream()
                            .map(each -> normalForm(each, variables))
                            .toList())));
  }

  /** Tries a rule on a call, wherever a condition holds. */
  public Walk attempt(Rule rule, Call call, Proposition when) {
    return new Walk(this, rule, new LinkedHashMap<>(), when, false).matching(call).onward();
  }

  /** Assumes that a call is handed on by each of some rules, which are tried in this order. */
  public void pass(List<Rule> rules, Call call) {
    for (Rule rule : rules) {
      if (heeds(Aspect.FAILED_CALLS) || !testsByCalls(rule)) {
        theory.assume(attempt(rule, call, Proposition.TRUE).passes());
      }
    }
  }

  private boolean testsByCalls(Rule rule) {
    return Stream.concat(
            rule.conditions().stream().flatMap(Condition::evaluated),
            Stream.of(rule.right()).filter(Term::hasComputation))
        .flatMap(term -> term.subterms(Term.Application.class).stream())
        .anyMatch(
            call ->
                call.symbol().operator().isFunction()
                    && !background.rules(call.symbol()).isEmpty());
  }

  /** Assumes that a left side matches a call. So will be each test that the walk passes. */
  public Walk suppose(Rule rule, Call call) {
    return new Walk(this, rule, new LinkedHashMap<>(), Proposition.TRUE, true).matching(call);
  }

  /** A step by a rule, and whether it keeps the contract of its operator. */
  public record Step(Call call, Walk walk, Polynomial result, Proposition isSound) {}

  /** Whether the operands of a left side are normal forms whenever its rule applies. */
  public static boolean hasNormalOperands(Rule rule) {
    return rule.isRun() && rule.left().subterms().stream().noneMatch(Rule::isSearched);
  }

  /** Assumes that a rule applies, and that its right side has a normal form. */
  public Step step(Rule rule, boolean heedsEarlier) {
    Walk walk = new Walk(this, rule, new LinkedHashMap<>(), Proposition.TRUE, true);
    Call call = hasNormalOperands(rule) ? callLike(rule.left()) : walk.loosely();
    if (hasNormalOperands(rule)) {
      if (heedsEarlier) {
        pass(background.earlier(rule), call);
      }
      walk.matching(call);
    }
    Polynomial result = walk.onward().result(false);
    return new Step(
        call,
        walk,
        result,
        heeds(Aspect.MEANINGS) ? meanings.keeps(result, call) : Proposition.TRUE);
  }

  /**
   * Whether two terms have the same value. The declaration of each operator in them must fix one.
   */
  public Proposition haveSameValue(Term one, Term other) {
    Map<Term.Variable, Quantity> variables = new HashMap<>();
    return quantities.equal(value(one, variables), value(other, variables));
  }

  private Quantity value(Term term, Map<Term.Variable, Quantity> variables) {
    return term.match(
        variable ->
            variables.computeIfAbsent(
                variable, added -> worths.of(unknown(added.sort()), added.sort())),
        literal -> worths.of(computations.literal(literal), literal.sort()),
        root -> {
          List<Polynomial> operands = new ArrayList<>();
          for (Term operand : root.operands()) {
            operands.add(unknown(operand.sort()));
            worths.define(
                operands.get(operands.size() - 1),
                operand.sort(),
                value(operand, variables),
                Proposition.TRUE);
          }
          return meanings.value(new Call(root.symbol(), operands));
        });
  }

  /** Whether a result meets the contract of a call. */
  public Proposition keeps(Polynomial result, Call call) {
    return meanings.keeps(result, call);
  }

  /** Whether two normal forms are equal. */
  public Proposition same(Polynomial one, Polynomial other, Sort sort) {
    if (sort.is(LiteralType.BOOLEAN)) {
      return theory.truth(one).iff(theory.truth(other));
    }
    Proposition areSame = theory.equal(one, other);
    if (!one.equals(other) && compared.add(List.of(one, other))) {
      readings.forEach(reading -> reading.compared(one, other, sort, areSame));
    }
    return areSame;
  }

  /** Whether two calls of one symbol are equal. */
  public Proposition same(Call one, Call other) {
    List<Sort> sorts = one.symbol().operandSorts();
    return Proposition.all(
        IntStream.range(0, sorts.size())
            .mapToObj(i -> same(one.operands().get(i), other.operands().get(i), sorts.get(i)))
            .toList());
  }

  /** Takes a sort that has a domain. */
  public Quantity meaning(Polynomial identity, Sort sort) {
    return worths.of(identity, sort);
  }

  /** The length of a string. */
  public Polynomial length(Polynomial identity) {
    return computations.length(identity);
  }

  /** The place of a term in the term order. */
  public Polynomial rank(Polynomial identity, Sort sort) {
    if (!Computations.isExact(sort) && !isOrderedByIdentity()) {
      return theory.functions().apply("rank " + sort.name(), List.of(identity));
    }
    shapes.requireConstructor(identity, sort);
    return identity;
  }

  /** The result of a call as a function of its operands, of which nothing is claimed. */
  public Polynomial resultOf(Call call) {
    return theory
        .functions()
        .apply(Calls.function(call.symbol()), call.operands(), () -> unknown(call.symbol().sort()));
  }

  /** An operand of a term if that has this root, and otherwise some term. */
  public Polynomial operand(Polynomial identity, Symbol root, int index) {
    return shapes.operand(identity, root, index);
  }

  /** Reads closed terms off a model. */
  public Examples examples(Model model) {
    return new Examples(this, model);
  }

  /** The order of a class that a spec names need not agree with its {@code equals}. */
  private boolean isOrderedByIdentity() {
    return background.spec().signature().sorts().stream()
        .noneMatch(sort -> sort.is(LiteralType.OBJECT));
  }

  /** A term with the same value. Copies of a term that is no normal form may end differently. */
  Polynomial twin(Polynomial identity, Sort sort) {
    if (sort.isBuiltIn()) {
      return identity;
    }
    Polynomial twin = unknown(sort);
    sort.domain()
        .ifPresent(
            domain -> worths.define(twin, sort, worths.of(identity, sort), Proposition.TRUE));
    return twin;
  }

  Proposition hasValueOf(Polynomial one, Polynomial other, Sort sort) {
    return heeds(Aspect.MEANINGS) && sort.domain().isPresent()
        ? quantities.equal(worths.of(one, sort), worths.of(other, sort))
        : Proposition.TRUE;
  }

  private void restrict(Sort sort, Polynomial value) {
    if (heeds(Aspect.RANGES)) {
      theory.assume(background.bounds().of(sort, value, theory));
    }
    if (heeds(Aspect.NORMALITY)) {
      background.findings().values(sort).ifPresent(values -> theory.assume(isAmong(value, values)));
    }
  }

  /** It leaves out the congruences. An empty list says nothing, since the term may not exist. */
  Proposition isAmong(Polynomial value, List<Progression> values) {
    return values.isEmpty()
        ? Proposition.TRUE
        : Proposition.some(
            values.stream()
                .map(
                    part ->
                        Proposition.all(
                            part.low()
                                .map(low -> theory.atLeast(value, Polynomial.constant(low)))
                                .orElse(Proposition.TRUE),
                            part.high()
                                .map(high -> theory.atLeast(Polynomial.constant(high), value))
                                .orElse(Proposition.TRUE)))
                .toList());
  }

  boolean heeds(Aspect aspect) {
    return aspects.contains(aspect);
  }

  List<Reading> readings() {
    return readings;
  }

  Quantities quantities() {
    return quantities;
  }

  Worths worths() {
    return worths;
  }

  Shapes shapes() {
    return shapes;
  }

  Calls calls() {
    return calls;
  }

  Computations computations() {
    return computations;
  }
}
