package org.ddrs.generator.internal.model.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.DeepStack;

/**
 * Rewrites leftmost-innermost with the first expanded rule that applies. It is written to be
 * plainly right: it shares no work between equal subterms, and indexes rules by their root only.
 *
 * <p>It is the oracle that tests hold generated code and the tracer against, and so it takes its
 * own steps and not those of the kernel's rewriter.
 */
public final class Interpreter {
  /** The steps include those that conditions took. */
  public record Reduction(Term normalForm, long steps) {}

  private static final long SHORT_RUN = 100_000;

  private final Signature signature;
  private final Map<Symbol, List<Rule>> rules;

  public Interpreter(Spec spec) {
    this(spec.signature(), spec.rules());
  }

  public Interpreter(Signature signature, List<Rule> rules) {
    this.signature = signature;
    this.rules = rules.stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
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
          Term normalForm = run.normalise(closed, Substitution.IDENTITY);
          return new Reduction(normalForm, run.steps);
        });
  }

  /** Runs on the caller's stack. A variable counts as a constant that no rule mentions. */
  public Term normalise(Term term, Fuel fuel) {
    return new Run(fuel).normalise(term, Substitution.IDENTITY);
  }

  /** False also if that takes long to find out. */
  public boolean isClosedNormalForm(Term term) {
    return term.isGround()
        && Fuel.unlimited()
            .attempt(SHORT_RUN, fuel -> normalise(term, fuel).equals(term))
            .orElse(false);
  }

  /** Whether the conditions of a rule hold for some terms, which need not be normal forms. */
  public boolean holds(Rule rule, Substitution instance, Fuel fuel) {
    return new Run(fuel)
        .holds(
            rule.conditions().stream().map(condition -> condition.map(instance::apply)).toList(),
            Substitution.IDENTITY);
  }

  private final class Run {
    private final Fuel fuel;
    private long steps;

    Run(Fuel fuel) {
      this.fuel = fuel;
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
      Term candidate = new Term.Application(application.symbol(), operands);
      for (Rule rule : rules.getOrDefault(application.symbol(), List.of())) {
        Optional<Substitution> match = Substitution.match(rule.left(), candidate, fuel);
        if (match.isPresent() && holds(rule.conditions(), match.get())) {
          steps++;
          return normalise(rule.right(), match.get());
        }
      }
      return candidate;
    }

    private boolean holds(List<Condition<Term>> conditions, Substitution match) {
      return conditions.stream().allMatch(condition -> condition.match(test -> holds(test, match)));
    }

    private boolean holds(Condition.Equality<Term> test, Substitution match) {
      return normalise(test.left(), match).isSame(normalise(test.right(), match), fuel)
          == test.equal();
    }
  }
}
