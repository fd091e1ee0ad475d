package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.automaton.LiteralDomain;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.numeral.NumeralTerms;
import org.ddrs.generator.internal.export.GrammarPrinter;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.DiscriminationTree;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.generator.internal.proof.properties.Budget.Share;
import org.ddrs.generator.internal.proof.symbolic.Background;
import org.ddrs.generator.internal.proof.trs.Skeleton;

/** A spec under examination, and what several checks need to know about it. */
final class Subject {
  private final Spec spec;
  private final Fuel fuel;
  private final Budget budget;
  private final Interpreter interpreter;
  private final Interpreter unconditional;

  private final Rewriter<Rule> rewriter;
  private final boolean hasLaws;
  private final Supplier<DiscriminationTree> skeletons;
  private final Steps steps;
  private final Grammar declared;
  private final LiteralDomain literals;
  private final Supplier<Optional<NormalForms>> automaton;
  private final Supplier<Optional<Grammar>> found;
  private final Supplier<Samples> samples;
  private final Supplier<Variables> variables;
  private final Supplier<NumeralTerms> numerals;
  private final Supplier<Background> background;

  /** Takes whether {@code sound} is proved, which is not asked while that is being checked. */
  Subject(Spec spec, BooleanSupplier isSound, Fuel fuel) {
    this.spec = spec;
    this.fuel = fuel;
    this.budget = new Budget(fuel);
    this.interpreter = new Interpreter(spec);
    this.unconditional =
        new Interpreter(
            spec.signature(),
            spec.rules().stream().filter(rule -> rule.alwaysApplies() && !rule.isRun()).toList());
    this.rewriter = new Rewriter<>(spec.rules(), interpreter::contract);
    this.hasLaws = Skeleton.hasLaws(spec);
    this.skeletons =
        new Lazy<>(
            () ->
                new DiscriminationTree(
                    spec.rules().stream().map(rule -> Skeleton.of(rule.left())).toList()));
    this.steps = new Steps(spec, interpreter);
    this.declared = Grammar.declared(spec);
    this.literals = new LiteralDomain(spec);
    this.automaton =
        new Lazy<>(() -> budget.find(Share.AUTOMATON, part -> NormalForms.precise(spec, part)));
    this.found =
        new Lazy<>(
            () ->
                automaton
                    .get()
                    .flatMap(
                        built ->
                            budget.attempt(
                                Share.GRAMMAR, part -> built.grammar(spec.signature(), part))));
    this.samples = new Lazy<>(() -> new Samples(this));
    this.variables = new Lazy<>(() -> new Variables(spec));
    this.numerals = new Lazy<>(() -> new NumeralTerms(spec));
    this.background = new Lazy<>(() -> new Background(spec, new NormalFormFindings(this, isSound)));
  }

  Spec spec() {
    return spec;
  }

  /** What every search draws on. */
  Budget budget() {
    return budget;
  }

  /** For work that is no search, such as writing an argument out. Only a time limit stops it. */
  Fuel fuel() {
    return fuel;
  }

  Variables variables() {
    return variables.get();
  }

  NumeralTerms numerals() {
    return numerals.get();
  }

  /** For what is asked of the solver. */
  Background background() {
    return background.get();
  }

  Interpreter interpreter() {
    return interpreter;
  }

  /** Whether the spec has laws or segments, so that matching symbol by symbol does not tell all. */
  boolean hasLaws() {
    return hasLaws;
  }

  /** The one form of all the terms that are equal to this one by the laws. */
  Term canonical(Term term, Fuel search) {
    return hasLaws ? Chains.canonical(term, new TermOrder(spec.signature(), search)) : term;
  }

  /** Applies any rule at any place, whatever its block. It knows no laws. */
  Rewriter<Rule> rewriter() {
    return rewriter;
  }

  Steps steps() {
    return steps;
  }

  /** The rules whose left sides may unify with a term, in order. */
  List<Rule> candidates(Term term, Fuel search) {
    return numbersOfCandidates(term, search).stream().map(spec.rules()::get).toList();
  }

  /** The places of those among all the rules. */
  List<Integer> numbersOfCandidates(Term term, Fuel search) {
    return hasLaws
        ? skeletons.get().candidates(Skeleton.of(term), search)
        : rewriter.candidates(term, search);
  }

  /** Those of them that come before a rule, but for the other branches of its own right side. */
  @SuppressWarnings("ReferenceEquality") // Comparing whole rules is slow, and two may be equal.
  List<Rule> before(Rule rule, Fuel search) {
    return candidates(rule.left(), search).stream()
        .takeWhile(
            other ->
                other != rule
                    && (other.scheme() != rule.scheme() || !other.indices().equals(rule.indices())))
        .toList();
  }

  /** Whether the spec itself has a block of rules in order. */
  boolean isOrdered() {
    return spec.rules().stream()
        .anyMatch(rule -> rule.scheme().isOrdered() && !Steps.isImported(rule));
  }

  /** It accepts every closed normal form, unless it is too large to build. */
  Optional<NormalForms> automaton() {
    return automaton.get();
  }

  Samples samples() {
    return samples.get();
  }

  LiteralDomain literals() {
    return literals;
  }

  Grammar declared() {
    return declared;
  }

  List<Sort> undeclaredSorts() {
    return spec.signature().sorts().stream()
        .filter(sort -> declared.start(sort).isEmpty())
        .toList();
  }

  /** A grammar that has every irreducible term, and no other if all rules are plain. */
  Optional<Grammar> found() {
    return found.get();
  }

  List<String> print(Grammar grammar) {
    return GrammarPrinter.print(literals.printable(grammar), spec.signature());
  }

  /** Sees a normal form and its size. */
  interface Visitor {
    void visit(Term.Application normalForm, int size, Fuel search);
  }

  /** Visits, in order of size, the normal forms whose roots are wanted, until a share is spent. */
  void exploreNormalForms(
      Share share,
      List<Term.Literal> leaves,
      BiPredicate<Operator, Integer> wants,
      Visitor visitor) {
    budget.completes(
        share,
        search ->
            ClosedTerms.explore(
                spec.signature(),
                leaves,
                (root, size) -> wants.test(root, size) && mayBeConstructor(root),
                (term, size) -> {
                  boolean isNormal = isNormalAtRoot(term, search);
                  if (isNormal) {
                    visitor.visit(term, size, search);
                  }
                  return isNormal;
                },
                search));
  }

  /** False only if no normal form has this root. */
  private boolean mayBeConstructor(Operator operator) {
    return automaton
        .get()
        .map(built -> built.isConstructor(operator))
        .orElse(!operator.isFunction());
  }

  /** Whether a term with irreducible operands is known to be irreducible. */
  private boolean isNormalAtRoot(Term term, Fuel search) {
    return Budget.item(
            search,
            item -> canonical(term, item).equals(term) && steps.firstRule(term, item).isEmpty())
        .orElse(false);
  }

  /** What evaluation gives, if it ends soon and with a term of modest size. */
  Optional<Term> normalForm(Term term, Fuel search) {
    return normalForm(term, interpreter, search);
  }

  /**
   * The same, using only rules that may apply wherever they match. Their steps are possible in
   * every instance of the term too.
   */
  Optional<Term> unconditionalForm(Term term, Fuel search) {
    return term.hasComputation() ? Optional.empty() : normalForm(term, unconditional, search);
  }

  private static Optional<Term> normalForm(Term term, Interpreter by, Fuel search) {
    return Budget.item(
        search,
        item -> {
          Term normalForm = by.normalise(term, item);
          item.spend(normalForm.size());
          return normalForm;
        });
  }
}
