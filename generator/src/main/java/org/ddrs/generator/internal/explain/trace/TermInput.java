package org.ddrs.generator.internal.explain.trace;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.numeral.Conversions;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.NumberOutOfRangeException;
import org.ddrs.runtime.Numerals;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.Syntax;
import org.ddrs.runtime.TermSyntaxException;
import org.ddrs.runtime.Whole;

/**
 * Reads terms as the generated {@code parse} does, numerals included, but evaluates nothing and
 * allows variables.
 */
public final class TermInput {
  /** The operators that the numerals of one term may take. */
  private static final int NUMERAL_SIZE = 1_000_000;

  private final Spec spec;
  private final Variables names;
  private final Set<Sort> numeric;
  private final String table;

  public TermInput(Spec spec) {
    this.spec = spec;
    this.names = new Variables(spec);
    Conversions conversions =
        spec.signature().sortsWithMeanings().isEmpty()
            ? new Conversions(Map.of(), Map.of(), Map.of())
            : Conversions.of(spec, NormalForms.of(spec));
    this.numeric = conversions.tables().keySet();
    this.table = conversions.text();
  }

  /** Throws a fault if the text is not a term. */
  public Term read(SourceFile source) {
    List<Term.Variable> variables = names.in(source.text());
    Syntax syntax =
        new Syntax(
            Stream.concat(
                    spec.signature().declaredOperators().stream().map(Operator::syntax),
                    variables.stream().map(Term.Variable::syntax))
                .toList());
    try {
      return (Term)
          numerals(syntax)
              .read(
                  source.text(),
                  "",
                  (ordinal, arguments) -> apply(ordinal, arguments, variables),
                  new Meter(NUMERAL_SIZE));
    } catch (TermSyntaxException e) {
      throw new Fault(new Span(source, e.offset(), e.offset()), e.reason());
    } catch (StepLimitException e) {
      throw new Fault(source.whole(), "its numerals have over " + NUMERAL_SIZE + " symbols");
    }
  }

  /** Gives the normal forms of numbers, where there is one of at most this many operators. */
  public BiFunction<Sort, BigInteger, Optional<Term>> numerals(int size) {
    Numerals numerals = numerals(spec.signature().syntax());
    return (sort, number) -> {
      try {
        return numeric.contains(sort)
            ? Optional.of((Term) numerals.of(sort.name(), Whole.of(number), new Meter(size)))
            : Optional.empty();
      } catch (NumberOutOfRangeException | StepLimitException e) {
        return Optional.empty();
      }
    };
  }

  private Numerals numerals(Syntax syntax) {
    return new Numerals(
        syntax,
        (ordinal, arguments, inner) ->
            spec.signature()
                .declaredOperators()
                .get(ordinal)
                .apply(Arrays.stream(arguments).map(each -> Numerals.fill(each, inner)).toArray()),
        table);
  }

  private Term apply(int ordinal, Object[] arguments, List<Term.Variable> variables) {
    List<Operator> operators = spec.signature().declaredOperators();
    if (ordinal >= operators.size()) {
      return variables.get(ordinal - operators.size());
    }
    return operators.get(ordinal).apply(arguments);
  }
}
