package org.ddrs.generator.internal.explain.trace;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.numeral.NumeralTerms;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.model.spec.Variables;
import org.ddrs.runtime.Meter;
import org.ddrs.runtime.StepLimitException;
import org.ddrs.runtime.Syntax;
import org.ddrs.runtime.TermSyntaxException;

/**
 * Reads terms as the generated {@code parse} does, numerals included, but evaluates nothing and
 * allows variables.
 */
public final class TermInput {
  private final Spec spec;
  private final Variables names;
  private final NumeralTerms numerals;

  public TermInput(Spec spec) {
    this.spec = spec;
    this.names = new Variables(spec);
    this.numerals = new NumeralTerms(spec);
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
          numerals
              .reader(syntax)
              .read(
                  source.text(),
                  "",
                  (ordinal, arguments) -> apply(ordinal, arguments, variables),
                  new Meter(NumeralTerms.WRITTEN_SIZE));
    } catch (TermSyntaxException e) {
      throw new Fault(new Span(source, e.offset(), e.offset()), e.reason());
    } catch (StepLimitException e) {
      throw new Fault(
          source.whole(), "its numerals have over " + NumeralTerms.WRITTEN_SIZE + " symbols");
    }
  }

  private Term apply(int ordinal, Object[] arguments, List<Term.Variable> variables) {
    List<Operator> operators = spec.signature().declaredOperators();
    if (ordinal >= operators.size()) {
      return variables.get(ordinal - operators.size());
    }
    return operators.get(ordinal).apply(arguments);
  }
}
