package org.ddrs.generator.internal.proof.prove;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.analyse.Grammar;
import org.ddrs.generator.internal.analysis.analyse.NormalForms;
import org.ddrs.generator.internal.export.GrammarPrinter;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.Rewriter;
import org.ddrs.generator.internal.model.interpret.RuleIndex;
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/** A spec under examination, and what several checks need to know about it. */
final class Subject {
  private final Spec spec;
  private final Effort effort;
  private final Interpreter interpreter;
  private final Interpreter unconditional;
  private final RuleIndex index;
  private final Rewriter rewriter;
  private final Grammar declared;
  private final Supplier<Optional<NormalForms>> automaton;
  private final Supplier<Optional<Grammar>> found;
  private final Supplier<Samples> samples;

  Subject(Spec spec, Effort effort) {
    this.spec = spec;
    this.effort = effort;
    this.interpreter = new Interpreter(spec);
    this.unconditional =
        new Interpreter(
            spec.signature(),
            spec.rules().stream().filter(rule -> rule.conditions().isEmpty()).toList());
    this.index = new RuleIndex(spec.rules());
    this.rewriter = new Rewriter(spec.rules(), index, interpreter);
    this.declared = new Grammar(spec.normalForms());
    this.automaton =
        new Lazy<>(() -> effort.find(Budgets.PASS, part -> NormalForms.precise(spec, part)));
    this.found =
        new Lazy<>(
            () ->
                automaton
                    .get()
                    .flatMap(
                        built ->
                            effort.attempt(
                                Budgets.PASS, part -> built.grammar(spec.signature(), part))));
    this.samples = new Lazy<>(() -> new Samples(this));
  }

  Spec spec() {
    return spec;
  }

  /** The whole, from which each piece of work takes its own budget. */
  Effort effort() {
    return effort;
  }

  Interpreter interpreter() {
    return interpreter;
  }

  RuleIndex index() {
    return index;
  }

  Rewriter rewriter() {
    return rewriter;
  }

  Samples samples() {
    return samples.get();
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
    return GrammarPrinter.print(grammar.productions(), spec.signature());
  }

  boolean hasMeanings() {
    return !spec.signature().sortsWithMeanings().isEmpty();
  }

  /** Sees a normal form and its size. */
  interface Visitor {
    void visit(Term.Application normalForm, int size, Effort search);
  }

  /** Visits, in order of size, the normal forms whose roots are wanted, until a search is spent. */
  void exploreNormalForms(BiPredicate<Operator, Integer> wants, Visitor visitor) {
    effort.completes(
        Budgets.SEARCH,
        search ->
            ClosedTerms.explore(
                spec.signature(),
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
    return automaton.get().map(built -> built.isConstructor(operator)).orElse(true);
  }

  /** Whether a term with irreducible operands is known to be irreducible. */
  private boolean isNormalAtRoot(Term term, Effort search) {
    return search
        .attempt(Budgets.ITEM, item -> rewriter.stepsAtRoot(term, item).isEmpty())
        .orElse(false);
  }

  /** What evaluation gives, if it ends soon and with a term of modest size. */
  Optional<Term> normalForm(Term term, Effort search) {
    return normalForm(term, interpreter, search);
  }

  /** The same by the rules without conditions, whose steps are possible in every instance too. */
  Optional<Term> unconditionalForm(Term term, Effort search) {
    return normalForm(term, unconditional, search);
  }

  private static Optional<Term> normalForm(Term term, Interpreter by, Effort search) {
    return search.attempt(
        Budgets.ITEM,
        item -> {
          Term normalForm = by.normalise(term, item);
          normalForm.size(item);
          return normalForm;
        });
  }
}
