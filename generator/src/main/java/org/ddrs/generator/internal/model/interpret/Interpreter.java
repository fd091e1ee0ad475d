package org.ddrs.generator.internal.model.interpret;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;
import org.ddrs.runtime.DeepStack;

/**
 * Rewrites leftmost-innermost with the first expanded rule that applies. It is written to be
 * plainly right: it shares no work between equal subterms, and indexes rules by their root only.
 *
 * <p>It is the oracle that tests hold generated code and the tracer against, and so it takes its
 * own steps and not those of the kernel's rewriter. Every evaluation may throw {@link NoResult}.
 */
public final class Interpreter {
  /** The steps include those that conditions took. */
  public record Reduction(Term normalForm, long steps) {}

  private static final long SHORT_RUN = 100_000;

  private final Signature signature;
  private final Externs externs;
  private final Map<Symbol, List<Rule>> rules;

  /** For each rule of a scheme that searches, all the branches of its instance. */
  private final IdentityHashMap<Rule, List<Rule>> searching = new IdentityHashMap<>();

  public Interpreter(Spec spec) {
    this(spec.signature(), spec.rules());
  }

  /** It calls no extern, and throws {@link NoResult.ExternNeeded} where it would. */
  public Interpreter(Signature signature, List<Rule> rules) {
    this(signature, rules, Externs.NONE);
  }

  public Interpreter(Signature signature, List<Rule> rules, Externs externs) {
    this.signature = signature;
    this.externs = externs;
    this.rules = rules.stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
    if (signature.hasListsOrLaws()) {
      for (List<Rule> branches : Rule.byInstance(rules)) {
        if (branches.stream().anyMatch(Rule::searches)) {
          branches.forEach(branch -> searching.put(branch, branches));
        }
      }
    }
  }

  /** Reads a closed term, as the generated {@code parse} does, but does not evaluate it. */
  public Term read(String text) {
    return (Term)
        signature
            .syntax()
            .read(
                text,
                "",
                (ordinal, arguments) ->
                    signature.declaredOperators().get(ordinal).apply(arguments));
  }

  public Reduction normalise(Term closed) {
    return DeepStack.call(
        () -> {
          Run run = new Run(Fuel.unlimited());
          Term normalForm = run.evaluate(closed);
          return new Reduction(normalForm, run.steps);
        });
  }

  /**
   * Runs on the caller's stack. A variable counts as a constant that no rule mentions. A rule does
   * not apply if it would compute with one, and an open call of a function may stay.
   */
  public Term normalise(Term term, Fuel fuel) {
    return new Run(fuel).evaluate(term);
  }

  /** The same for an instance of a term with no computation, whose variables have normal forms. */
  public Term normalise(Term term, Substitution normalForms, Watcher watcher, Fuel fuel) {
    Run run = new Run(fuel);
    run.watcher = watcher;
    return run.normalise(term, normalForms);
  }

  /** Whether a call of an associative operator on normal forms leaves its operands as they are. */
  public boolean isIrreducible(Term.Application call, Fuel fuel) {
    return new Run(fuel).isIrreducible(call);
  }

  /** False also if that takes long to find out. */
  public boolean isClosedNormalForm(Term term) {
    return term.isGround()
        && Fuel.unlimited()
            .attempt(SHORT_RUN, fuel -> normalise(term, fuel).equals(term))
            .orElse(false);
  }

  /** Whether a rule applies for some terms, which need not be normal forms. */
  public boolean holds(Rule rule, Substitution instance, Fuel fuel) {
    return contract(rule, instance, fuel).isPresent();
  }

  /** What such an instance of a left side is rewritten to, if the rule applies. */
  public Optional<Term> contract(Rule rule, Substitution instance, Fuel fuel) {
    if (rule.alwaysApplies()) {
      return Optional.of(instance.apply(rule.right()));
    }
    Run run = new Run(fuel);
    Trial.Normaliser whole =
        (term, bound) -> run.normalise(bound.apply(term), Substitution.IDENTITY);
    // A pattern compares normal forms, also where it repeats a variable of the left side.
    Set<Term.Variable> repeated =
        rule.conditions().stream()
            .flatMap(Condition::patterns)
            .flatMap(pattern -> pattern.variables().stream())
            .collect(Collectors.toSet());
    Map<Term.Variable, Term> bound = new HashMap<>(instance.bindings());
    bound.replaceAll(
        (variable, term) ->
            repeated.contains(variable) ? run.normalise(term, Substitution.IDENTITY) : term);
    if (!(new Trial(signature, whole, externs, fuel).attempt(rule, new Substitution(bound))
        instanceof Trial.Applies step)) {
      return Optional.empty();
    }
    Map<Term.Variable, Term> all = new HashMap<>(step.substitution().bindings());
    all.putAll(instance.bindings());
    return Optional.of(new Substitution(all).apply(step.right()));
  }

  private final class Run {
    private final Fuel fuel;
    private long steps;
    private Watcher watcher = Watcher.NONE;

    Run(Fuel fuel) {
      this.fuel = fuel;
    }

    Term evaluate(Term term) {
      return trial()
          .computed(term)
          .map(plain -> normalise(plain, Substitution.IDENTITY))
          .orElse(term);
    }

    private Trial trial() {
      return new Trial(signature, this::normalise, externs, fuel);
    }

    /** The substitution has only normal forms, so no step can happen inside them. */
    Term normalise(Term term, Substitution substitution) {
      fuel.spend(1);
      if (!(term instanceof Term.Application application)) {
        return substitution.apply(term);
      }
      List<Term> operands = new ArrayList<>();
      for (Term operand : application.operands()) {
        operands.add(normalise(operand, substitution));
      }
      Term.Application candidate = new Term.Application(application.symbol(), operands);
      if (Rule.isSearched(candidate)) {
        return withLaws(candidate);
      }
      return rewrite(candidate);
    }

    /** Of two chains, the shorter gives its operands to the longer, one at a time. */
    private Term withLaws(Term.Application call) {
      Symbol symbol = call.symbol();
      if (!symbol.operator().is(Law.ASSOCIATIVE)) {
        Term sorted = Chains.atRoot(call, new TermOrder(signature, fuel));
        return call.sort().isList() ? sorted : rewrite((Term.Application) sorted);
      }
      List<Term> left = Chains.operands(symbol, call.operand(0));
      List<Term> right = Chains.operands(symbol, call.operand(1));
      if (left.size() == 1 || right.size() == 1) {
        boolean isRepeat =
            symbol.operator().is(Law.IDEMPOTENT) && !Collections.disjoint(left, right);
        return isRepeat ? call.operand(right.size() == 1 ? 0 : 1) : rewrite(call);
      }
      Term chain = call.operand(right.size() <= left.size() ? 0 : 1);
      if (right.size() <= left.size() || symbol.operator().is(Law.COMMUTATIVE)) {
        for (Term operand : right.size() <= left.size() ? right : left) {
          chain = withLaws(symbol.apply(List.of(chain, operand)));
        }
        return chain;
      }
      for (int i = left.size() - 1; i >= 0; i--) {
        chain = withLaws(symbol.apply(List.of(left.get(i), chain)));
      }
      return chain;
    }

    /** The normal form of a call, if an instance of a scheme that searches applies to it. */
    private Optional<Term> search(List<Rule> branches, Term.Application call) {
      List<Term> results = new ArrayList<>();
      new Matching(branches, signature, fuel)
          .anyRedex(
              branches.get(0).left(),
              call,
              redex ->
                  Matching.newParts(branches.get(0).left(), call, redex).stream()
                          .allMatch(this::isIrreducible)
                      && trial().search(branches, redex.substitution()).outcome()
                          instanceof Trial.Applies step
                      && results.add(apply(branches.get(0), step, redex, call.symbol())));
      return results.stream().findFirst();
    }

    private boolean isIrreducible(Term.Application call) {
      return withLaws(call).isSame(Chains.atRoot(call, new TermOrder(signature, fuel)), fuel);
    }

    private Term apply(Rule rule, Trial.Applies step, Matching.Redex redex, Symbol symbol) {
      watcher.uses(rule, false);
      steps++;
      Term result = normalise(step.right(), step.substitution());
      if (!redex.before().isEmpty()) {
        return withLaws(symbol.apply(List.of(Chains.of(symbol, redex.before()), result)));
      }
      return redex.after().isEmpty()
          ? result
          : withLaws(symbol.apply(List.of(result, Chains.of(symbol, redex.after()))));
    }

    /** Takes a call on normal forms. */
    private Term rewrite(Term.Application candidate) {
      watcher.starts(candidate);
      Term normalForm = tryRules(candidate);
      watcher.ends();
      return normalForm;
    }

    private Term tryRules(Term.Application candidate) {
      Trial trial = null;
      for (Rule rule : rules.getOrDefault(candidate.symbol(), List.of())) {
        watcher.uses(rule, true);
        List<Rule> branches = searching.get(rule);
        if (branches != null) {
          Optional<Term> result =
              rule.branch() == branches.get(0).branch()
                  ? search(branches, candidate)
                  : Optional.empty();
          if (result.isPresent()) {
            return result.get();
          }
          continue;
        }
        Optional<Substitution> match = Substitution.match(rule.left(), candidate, fuel);
        if (match.isEmpty()) {
          continue;
        }
        if (rule.alwaysApplies()) {
          watcher.uses(rule, false);
          steps++;
          return normalise(rule.right(), match.get());
        }
        trial = trial == null ? trial() : trial;
        if (trial.attempt(rule, match.get()) instanceof Trial.Applies step) {
          watcher.uses(rule, false);
          steps++;
          return normalise(step.right(), step.substitution());
        }
      }
      if (candidate.isGround() && candidate.symbol().operator().isFunction()) {
        throw new NoResult.MissingCase(candidate);
      }
      return Chains.atRoot(candidate, new TermOrder(signature, fuel));
    }
  }
}
