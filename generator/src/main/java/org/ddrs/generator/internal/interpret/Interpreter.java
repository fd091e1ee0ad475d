package org.ddrs.generator.internal.interpret;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.spec.Condition;
import org.ddrs.generator.internal.spec.Rule;
import org.ddrs.generator.internal.spec.Signature;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.generator.internal.spec.Symbol;
import org.ddrs.generator.internal.spec.Term;
import org.ddrs.runtime.DeepStack;

/**
 * Rewrites leftmost-innermost with the first expanded rule that applies. It is written to be
 * plainly right: it shares no work between equal subterms, and indexes rules by their root only.
 */
public final class Interpreter {
  /** The steps include those that conditions took. */
  public record Reduction(Term normalForm, long steps) {}

  private final Signature signature;
  private final Map<Symbol, List<Rule>> rules;

  public Interpreter(Spec spec) {
    this.signature = spec.signature();
    this.rules = spec.rules().stream().collect(Collectors.groupingBy(rule -> rule.left().symbol()));
  }

  /** Reads a closed term, as the generated {@code parse} does, but does not evaluate it. */
  public Term read(String text) {
    return (Term) signature.syntax().read(text, "", this::application);
  }

  private Term application(int operator, Object[] arguments) {
    return new Term.Application(
        new Symbol(signature.operators().get(operator), only(Integer.class, arguments)),
        only(Term.class, arguments));
  }

  private static <T> List<T> only(Class<T> kind, Object[] arguments) {
    return Stream.of(arguments).filter(kind::isInstance).map(kind::cast).toList();
  }

  public Reduction normalise(Term closed) {
    return DeepStack.call(
        () -> {
          Run run = new Run();
          Term normalForm = run.normalise(closed, Map.of());
          return new Reduction(normalForm, run.steps);
        });
  }

  private final class Run {
    private long steps;

    /** The substitution has only normal forms, so no step can happen inside them. */
    Term normalise(Term term, Map<Term, Term> substitution) {
      if (!(term instanceof Term.Application application)) {
        return requireNonNull(substitution.get(term));
      }
      List<Term> operands = new ArrayList<>();
      for (Term operand : application.operands()) {
        operands.add(normalise(operand, substitution));
      }
      Term candidate = new Term.Application(application.symbol(), List.copyOf(operands));
      for (Rule rule : rules.getOrDefault(application.symbol(), List.of())) {
        Map<Term, Term> match = new HashMap<>();
        if (matches(rule.left(), candidate, match) && holds(rule.conditions(), match)) {
          steps++;
          return normalise(rule.right(), match);
        }
      }
      return candidate;
    }

    private boolean holds(List<Condition<Term>> conditions, Map<Term, Term> match) {
      return conditions.stream()
          .allMatch(
              c -> normalise(c.left(), match).equals(normalise(c.right(), match)) == c.equal());
    }
  }

  private static boolean matches(Term pattern, Term term, Map<Term, Term> match) {
    if (!(pattern instanceof Term.Application wanted)) {
      Term earlier = match.putIfAbsent(pattern, term);
      return earlier == null || earlier.equals(term);
    }
    return term instanceof Term.Application found
        && wanted.symbol().equals(found.symbol())
        && IntStream.range(0, wanted.operands().size())
            .allMatch(i -> matches(wanted.operands().get(i), found.operands().get(i), match));
  }
}
