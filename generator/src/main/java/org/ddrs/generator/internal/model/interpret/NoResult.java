package org.ddrs.generator.internal.model.interpret;

import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/** Ends an evaluation that has no normal form to give. */
public abstract sealed class NoResult extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoResult() {
    super(null, null, false, false);
  }

  /** No rule applies to a closed call of a {@code fun}. */
  public static final class MissingCase extends NoResult {
    private static final long serialVersionUID = 1;

    private final transient Term.Application call;

    public MissingCase(Term.Application call) {
      this.call = call;
    }

    /** Its operands are normal forms. */
    public Term.Application call() {
      return call;
    }
  }

  /** A rule of a {@code fun} has met an undefined value. */
  public static final class UndefinedValue extends NoResult {
    private static final long serialVersionUID = 1;

    private final transient Rule rule;
    private final transient Trial.Undefined cause;

    UndefinedValue(Rule rule, Trial.Undefined cause) {
      this.rule = rule;
      this.cause = cause;
    }

    public Rule rule() {
      return rule;
    }

    public Trial.Undefined undefined() {
      return cause;
    }
  }

  /** The result depends on an extern, and {@link Externs#NONE} calls none. */
  public static final class ExternNeeded extends NoResult {
    private static final long serialVersionUID = 1;

    private final transient Operator extern;

    ExternNeeded(Operator extern) {
      this.extern = extern;
    }

    public Operator extern() {
      return extern;
    }
  }
}
