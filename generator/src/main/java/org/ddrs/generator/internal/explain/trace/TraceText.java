package org.ddrs.generator.internal.explain.trace;

import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.export.Marked;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.interpret.Trial;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Prints the terms of a reduction, and finds the redex in one.
 *
 * @param spacing adapts a printed term to the format of its spec
 */
public record TraceText(Signature signature, UnaryOperator<String> spacing) {
  /** A term can share its parts, and so be far too large to print after a few steps. */
  static final int LARGEST_TERM = 100_000;

  /** The largest term that is quoted in a sentence. */
  private static final int LARGEST_QUOTE = 200;

  /** Stops at a term that is too large. */
  public String print(Term term) {
    if (term.size() > LARGEST_TERM) {
      throw new Stopped(
          "stopped at a term of over " + LARGEST_TERM + " symbols, too large to print");
    }
    return spacing.apply(Printer.print(term, signature));
  }

  /** For a sentence, which only describes a large term. */
  String brief(Term term) {
    return term.size() > LARGEST_QUOTE && term instanceof Term.Application root
        ? root.symbol().text() + "(... over " + LARGEST_QUOTE + " symbols)"
        : print(term);
  }

  String print(Condition<Term> condition) {
    return Printer.condition(condition);
  }

  /** As in <code>{7 / 0} divides by zero</code>. */
  String print(Trial.Undefined undefined) {
    Term.Application operation = undefined.operation();
    // A guard that is open comes as the operand of a negation, which the spec does not have.
    boolean isTest = operation.symbol().operator().kind() == Builtin.NOT;
    return brief(isTest ? operation.operand(0) : operation) + " " + undefined.reason();
  }

  /** Why a reduction has no normal form. */
  public String print(NoResult end) {
    if (end instanceof NoResult.MissingCase missing) {
      Operator function = missing.call().symbol().operator();
      return "no rule of the fun " + function.name() + " applies to " + brief(missing.call());
    }
    if (end instanceof NoResult.UndefinedValue undefined) {
      Rule rule = undefined.rule();
      return "the rule %s of the fun %s has no value: %s"
          .formatted(Redex.label(rule), rule.operator().name(), print(undefined.undefined()));
    }
    return "the extern " + ((NoResult.ExternNeeded) end).extern().name() + " is not called here";
  }

  public Marked mark(Redex redex) {
    return mark(redex.site());
  }

  Marked mark(Site site) {
    Site shown = new Arrangement(signature).of(site);
    return Marked.of(shown.part(), shown.around(), this::print);
  }

  /** A term of a reduction as a reader should see it. A pattern is shown as it is written. */
  Term arrange(Term term) {
    return new Arrangement(signature).of(term);
  }
}
