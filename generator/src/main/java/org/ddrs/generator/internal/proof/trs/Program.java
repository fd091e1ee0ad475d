package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.runtime.LiteralType;

/**
 * The calls and the steps of a spec that computes, or has rules that are judged as they run. If a
 * reduction or the test of a condition never ends, there is an infinite chain of these {@link
 * #pairs}. That chain consists of the spec's own terms and steps, so each pair meets its {@link
 * Premises}, and each step is one or more by these {@link #rules}.
 *
 * <p>A condition that binds a variable, and cannot become part of the left side, is unravelled:
 * {@code f(x) = r where p = s} gives {@code f(x) -> ?1(x, s)} and {@code ?1(x, p) -> r}. Any other
 * condition only makes calls, and adds to the premises.
 *
 * <p>With laws, all of this is modulo those. Between two pairs a call of an associative operator
 * may also lose operands, since a part of its chain may be what does not terminate. A rule of such
 * an operator may leave operands over, and so has a pair for its extension too (Giesl and Kapur,
 * "Dependency pairs for equational rewriting", 2001).
 */
public final class Program {
  /**
   * Where a rule or a pair comes from, in the spec's own terms.
   *
   * @param left that of the rule, as far as the conditions before this place have shaped it
   * @param call empty for a rule, and for a pair that leads to an unravelled condition
   */
  public record Site(Rule rule, Term left, Optional<Term> call) {}

  private final Background background;
  private final Signature signature;
  private final Set<FunctionSymbol> defined;
  private final Fuel fuel;
  private final List<Site> sites = new ArrayList<>();
  private final List<TrsRule> pairs = new ArrayList<>();
  private final List<TrsRule> steps = new ArrayList<>();
  private final Trs rules;
  private final Trs redexes;
  private final boolean hasLaws;
  private final Map<FunctionSymbol, Symbol> associative = new HashMap<>();
  private int bindings;

  Program(Background background, Fuel fuel) {
    Spec spec = background.spec();
    this.background = background;
    this.signature = spec.signature();
    this.fuel = fuel;
    this.hasLaws = Skeleton.hasLaws(spec);
    for (Operator operator : signature.declaredOperators()) {
      if (operator.is(Law.ASSOCIATIVE)) {
        Symbol own = new Symbol(operator, List.of());
        associative.put(ProofSymbols.marked(ProofSymbols.ofVariables(own)).symbol(), own);
      }
    }
    this.defined =
        spec.rules().stream().map(rule -> rule.left().symbol()).collect(Collectors.toSet());
    Priorities priorities = new Priorities(spec.rules(), this::isInert, fuel);
    for (int i = 0; i < spec.rules().size(); i++) {
      new Walk(spec.rules().get(i)).from(priorities.before(i));
    }
    Premises onValues = new Premises(-1, true, List.of(), List.of());
    Values.rules(spec.rules())
        .forEach(rule -> steps.add(new TrsRule(rule.left(), rule.right(), onValues)));
    this.rules = new Trs(steps);
    Stream<Term.Rooted> functions =
        spec.rules().stream()
            .filter(rule -> rule.operator().isFunction())
            .map(rule -> ProofSymbols.ofVariables(rule.left().symbol()));
    this.redexes =
        new Trs(
            Stream.concat(functions, priorities.redexes())
                .map(left -> TrsRule.of(left, left))
                .toList());
  }

  /** Whether plain rules with tests of equality cannot say what a spec does. */
  static boolean isNeeded(Spec spec) {
    return spec.signature().hasLaws()
        || spec.rules().stream()
            .anyMatch(
                rule ->
                    rule.isRun()
                        || !rule.conditions().stream()
                            .allMatch(Condition.Equality.class::isInstance)
                        || rule.terms()
                            .flatMap(term -> term.subterms(Term.Application.class).stream())
                            .anyMatch(part -> part.symbol().operator().isFunction()));
  }

  /** Whether the spec has laws or segments. */
  public boolean hasLaws() {
    return hasLaws;
  }

  public Background background() {
    return background;
  }

  /** The name of the used spec that a pair comes from; empty for one of the spec's own. */
  public Optional<String> owner(TrsRule pair) {
    return sites.get(pair.premises().site()).rule().operator().imported().map(Import::spec);
  }

  /** The rules of a used spec, as they are when it is checked itself. */
  public Optional<Translation> ofUsed(String name, Fuel work) {
    return background.spec().used().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .map(each -> new Translation(each, work));
  }

  /** The operator of a marked symbol, if that is associative. */
  public Optional<Symbol> associative(FunctionSymbol marked) {
    return Optional.ofNullable(associative.get(marked));
  }

  public List<TrsRule> pairs() {
    return pairs.stream().distinct().toList();
  }

  public Trs rules() {
    return rules;
  }

  /** No closed normal form has an instance of one of these left sides in it. */
  public Trs redexes() {
    return redexes;
  }

  public List<Site> sites() {
    return Collections.unmodifiableList(sites);
  }

  /** Every root that a closed normal form of a sort may have; empty if they are too many. */
  public Optional<List<FunctionSymbol>> roots(Sort sort) {
    if (sort.is(LiteralType.BOOLEAN)) {
      return Optional.of(List.of(new Term.Literal(sort, false), new Term.Literal(sort, true)));
    }
    return sort.isList() || signature.declaredSorts().contains(sort)
        ? Optional.of(
            signature.declaredOperators().stream()
                .filter(operator -> operator.sort().equals(sort) && !operator.isFunction())
                .<FunctionSymbol>flatMap(operator -> operator.members().stream())
                .toList())
        : Optional.empty();
  }

  boolean isInert(FunctionSymbol symbol) {
    return !defined.contains(symbol)
        && !(symbol instanceof Symbol own
            && (own.operator().isFunction() || own.operator().hasLaws()));
  }

  private boolean hasChain(Term term) {
    return !associative.isEmpty()
        && term.subterms(Term.Application.class).stream()
            .anyMatch(part -> part.symbol().operator().is(Law.ASSOCIATIVE));
  }

  /** Goes through one rule in the order of its evaluation. */
  private final class Walk {
    private final Rule rule;

    Walk(Rule rule) {
      this.rule = rule;
    }

    void from(Situation start) {
      passing(rule.conditions(), start, true)
          .ifPresent(
              end -> {
                Term right = end.bindings().apply(rule.right());
                addCalls(right, end);
                addStep(right, end);
              });
    }

    /**
     * Where the conditions have held; empty if they cannot.
     *
     * @param leadsToStep false within a negation, whose bindings are dropped again
     */
    private Optional<Situation> passing(
        List<Condition<Term>> conditions, Situation start, boolean leadsToStep) {
      Optional<Situation> now = Optional.of(start);
      for (Condition<Term> condition : conditions) {
        now = now.flatMap(at -> passing(condition, at, leadsToStep));
      }
      return now;
    }

    private Optional<Situation> passing(
        Condition<Term> condition, Situation at, boolean leadsToStep) {
      Optional<Situation.Equation> equation = at.equation(condition);
      if (equation.isPresent()) {
        return at.solving(equation.get(), fuel);
      }
      if (!(condition instanceof Condition.Not)) {
        condition.evaluated().forEach(term -> addCalls(at.bindings().apply(term), at));
      }
      return Optional.of(
          condition.match(
              test -> test.equal() ? at : failing(List.of(test.negated()), at),
              guard -> at.knowing(at.bindings().apply(guard.test()), true),
              match -> binding(match.map(at.bindings()::apply), at, leadsToStep),
              not -> {
                passing(not.conditions(), at, false);
                return failing(not.conditions(), at);
              }));
    }

    private Situation failing(List<Condition<Term>> conditions, Situation at) {
      Situation after = at.satisfying(conditions, fuel).map(at::excluding).orElse(at);
      return conditions.size() == 1 && conditions.get(0) instanceof Condition.Guard<Term> guard
          ? after.knowing(at.bindings().apply(guard.test()), false)
          : after;
    }

    private Situation binding(Condition.Match<Term> match, Situation at, boolean leadsToStep) {
      List<Term.Variable> all = rule.terms().flatMap(term -> term.variables().stream()).toList();
      List<Term.Variable> bound = at.left().variables();
      if (match.pattern().variables().stream()
          .allMatch(each -> bound.contains(each) || Collections.frequency(all, each) == 1)) {
        return at;
      }
      String name = "?" + ++bindings;
      Symbol holder = ProofSymbols.symbol(name, name, at.left().arity() + 1, false);
      Term.Rooted waiting = at.holding(holder, match.subject());
      addPair(waiting, at, Optional.empty());
      if (leadsToStep) {
        addStep(waiting, at);
      }
      return at.at(at.holding(holder, match.pattern()));
    }

    /**
     * A proper subterm of the left side terminates in a minimal chain, and needs no pair. One with
     * a chain in it may be only a part of what matched.
     */
    private void addCalls(Term term, Situation at) {
      fuel.spend(1L + at.left().size());
      if (!(term instanceof Term.Application call) || (at.isInOperand(call) && !hasChain(call))) {
        return;
      }
      if (defined.contains(call.symbol())) {
        addPair(call, at, Optional.of(call));
      }
      for (int i = 0; i < call.arity(); i++) {
        addCalls(call.operand(i), reaching(call, i, at));
      }
    }

    /** A lazy operation evaluates a later operand only after one answer of the first. */
    private Situation reaching(Term.Application call, int operand, Situation at) {
      return operand > 0
              && call.symbol().operator().kind() instanceof Builtin builtin
              && builtin.isLazy()
          ? at.knowing(call.operand(0), builtin != Builtin.OR && operand == 1)
          : at;
    }

    private void addPair(Term.Rooted call, Situation at, Optional<Term> shown) {
      pairs.add(
          TrsRule.of(
              ProofSymbols.marked(at.left()), ProofSymbols.marked(call), premises(at, shown)));
    }

    private void addStep(Term right, Situation at) {
      TrsRule step = TrsRule.of(at.left(), right, premises(at, Optional.empty()));
      steps.add(step);
      if (step.left().symbol() instanceof Symbol root && root.operator().is(Law.ASSOCIATIVE)) {
        Term before = TrsRule.variable(step.variableBound());
        Term after = TrsRule.variable(step.variableBound() + 1);
        addExtension(step, side -> root.apply(List.of(side, after)), at);
        if (!root.operator().is(Law.COMMUTATIVE)) {
          addExtension(step, side -> root.apply(List.of(before, side)), at);
          addExtension(
              step, side -> root.apply(List.of(before, root.apply(List.of(side, after)))), at);
        }
      }
    }

    private void addExtension(TrsRule step, Function<Term, Term.Rooted> extended, Situation at) {
      int site = premises(at, Optional.of(at.bindings().apply(rule.right()))).site();
      pairs.add(
          TrsRule.of(
              ProofSymbols.marked(extended.apply(step.left())),
              ProofSymbols.marked(extended.apply(step.right())),
              new Premises(site, at.isRun(), List.of(), List.of())));
    }

    private Premises premises(Situation at, Optional<Term> call) {
      Site site = new Site(rule, at.bindings().apply(rule.left()), call);
      if (sites.isEmpty() || !sites.get(sites.size() - 1).equals(site)) {
        sites.add(site);
      }
      return at.premises(sites.size() - 1);
    }
  }
}
