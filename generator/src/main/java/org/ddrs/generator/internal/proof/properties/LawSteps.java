package org.ddrs.generator.internal.proof.properties;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.interpret.Externs;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.interpret.Watcher;
import org.ddrs.generator.internal.model.rewrite.Chains;
import org.ddrs.generator.internal.model.rewrite.Matching;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.rewrite.Rewriter;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.rewrite.Subterm;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.TermOrder;

/**
 * The {@link Steps} of a spec with laws or segments, between terms in {@linkplain Chains canonical
 * form}. A chain is nested to the right, and a match is found at the part that starts with its
 * first operand. A rule that searches and has conditions is tried only on normal operands.
 */
final class LawSteps {
  private final Signature signature;
  private final Interpreter interpreter;
  private final Map<Symbol, List<List<Rule>>> instances;

  LawSteps(Spec spec, Interpreter interpreter) {
    this.signature = spec.signature();
    this.interpreter = interpreter;
    this.instances =
        Rule.byInstance(spec.rules()).stream()
            .collect(Collectors.groupingBy(branches -> branches.get(0).left().symbol()));
  }

  Term canonical(Term term, Fuel fuel) {
    return Chains.canonical(term, new TermOrder(signature, fuel));
  }

  /**
   * Whether a term loses a repeated operand, and so may no longer match what it is an instance of.
   */
  boolean dropsRepeats(Term term, Fuel fuel) {
    return term.subterms(Term.Application.class).stream()
        .filter(part -> part.symbol().operator().is(Law.IDEMPOTENT))
        .anyMatch(
            part ->
                !Collections.disjoint(
                    Chains.operands(part.symbol(), canonical(part.operand(0), fuel)),
                    Chains.operands(part.symbol(), canonical(part.operand(1), fuel))));
  }

  /** Takes a canonical term. */
  boolean isNormal(Term term, Fuel fuel) {
    return !(term instanceof Term.Application root)
        || (!root.symbol().operator().isFunction()
            && hasNormalOperands(root, fuel)
            && first(root, fuel).isEmpty());
  }

  private boolean hasNormalOperands(Term call, Fuel fuel) {
    return call.operands().stream().allMatch(operand -> isNormal(operand, fuel));
  }

  /** The first step in evaluating a term, if that is at its root. */
  Optional<Rewriter.Step<Rule>> start(Term term, Fuel fuel) {
    if (!(term instanceof Term.Application root) || dropsRepeats(term, fuel)) {
      return Optional.empty();
    }
    Symbol symbol = root.symbol();
    boolean isChain = symbol.operator().is(Law.ASSOCIATIVE);
    Term call = isChain ? root.map(operand -> canonical(operand, fuel)) : canonical(root, fuel);
    boolean joinsChains =
        isChain && call.operands().stream().allMatch(each -> Chains.isChain(symbol, each));
    return !joinsChains && call.hasSameRoot(root) && hasNormalOperands(call, fuel)
        ? first((Term.Application) call, fuel)
        : Optional.empty();
  }

  /** The step that evaluation takes on a call whose operands are normal forms. */
  Optional<Rewriter.Step<Rule>> first(Term.Application call, Fuel fuel) {
    List<Rewriter.Step<Rule>> found = new ArrayList<>();
    for (List<Rule> branches : instances.getOrDefault(call.symbol(), List.of())) {
      if (anyStep(branches, new Matching(branches, signature, fuel), call, found::add, fuel)) {
        break;
      }
    }
    return found.stream().findFirst();
  }

  /** The steps from the canonical form of a term, innermost first. */
  List<Rewriter.Step<Rule>> all(Term term, Fuel fuel) {
    Term whole = canonical(term, fuel);
    List<Rewriter.Step<Rule>> steps = new ArrayList<>();
    for (Subterm at : Subterm.innermostFirst(whole, fuel)) {
      if (at.term() instanceof Term.Application call && instances.containsKey(call.symbol())) {
        for (Rewriter.Step<Rule> step : atRoot(call, fuel)) {
          steps.add(
              new Rewriter.Step<>(
                  step.rule(),
                  at.position(),
                  canonical(at.position().replace(whole, step.result()), fuel)));
        }
      }
    }
    return steps;
  }

  private List<Rewriter.Step<Rule>> atRoot(Term.Application call, Fuel fuel) {
    List<Rewriter.Step<Rule>> steps = new ArrayList<>();
    boolean isReady = hasNormalOperands(call, fuel);
    for (List<Rule> branches : instances.getOrDefault(call.symbol(), List.of())) {
      Rule first = branches.get(0);
      if (first.isRun()) {
        if (isReady && steps.isEmpty()) {
          anyStep(branches, new Matching(branches, signature, fuel), call, steps::add, fuel);
        }
      } else if (isReady || first.alwaysApplies()) {
        anyStep(
            branches, Matching.exhaustive(signature, fuel), call, step -> !steps.add(step), fuel);
      } else {
        branches.stream()
            .filter(rule -> !rule.searches())
            .forEach(
                rule ->
                    Substitution.match(rule.left(), call, fuel)
                        .flatMap(match -> interpreter.contract(rule, match, fuel))
                        .ifPresent(
                            result -> steps.add(new Rewriter.Step<>(rule, Position.ROOT, result))));
      }
    }
    return steps;
  }

  /** Offers the steps by one instance of a scheme, until one is accepted. */
  private boolean anyStep(
      List<Rule> branches,
      Matching matching,
      Term.Application call,
      Predicate<Rewriter.Step<Rule>> accept,
      Fuel fuel) {
    boolean isInnermost = !matching.isExhaustive();
    Trial trial =
        new Trial(
            signature,
            (term, bound) -> interpreter.normalise(term, bound, Watcher.NONE, fuel),
            Externs.NONE,
            fuel);
    return matching.anyRedex(
        branches.get(0).left(),
        call,
        redex -> {
          if (!Matching.newParts(branches.get(0).left(), call, redex).stream()
              .allMatch(part -> !isInnermost || interpreter.isIrreducible(part, fuel))) {
            return false;
          }
          Trial.Tried tried = trial.search(branches, redex.substitution());
          if (!(tried.outcome() instanceof Trial.Applies step)) {
            return false;
          }
          List<Term> operands = new ArrayList<>(redex.before());
          operands.add(step.substitution().apply(step.right()));
          operands.addAll(redex.after());
          return accept.test(
              new Rewriter.Step<>(
                  tried.branch(),
                  Position.ROOT,
                  canonical(Chains.of(call.symbol(), operands), fuel)));
        });
  }
}
