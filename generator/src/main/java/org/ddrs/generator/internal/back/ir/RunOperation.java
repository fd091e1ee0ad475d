package org.ddrs.generator.internal.back.ir;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Operator;

/** An operation on runs. The run {@code S(S(S(0)))} has the count 3 and the base {@code 0}. */
public enum RunOperation {
  /** {@code count(term)}, which is 0 if the term has another constructor at its root. */
  COUNT,
  /** {@code base(term)}, which is then the term itself. */
  BASE,
  /** {@code drop(run, n)}: the run without its first n operators. */
  DROP,
  /** {@code peek(run, n)}: some term with the same root as that, which takes no allocation. */
  PEEK,
  /** {@code extend(n, term)}: n more operators above a term. It throws if the count overflows. */
  EXTEND,
  /** {@code box(count, base)}: the term with this count and base. */
  BOX;

  public Value of(Operator constructor, Value... parts) {
    return new Value.OfRun(this, constructor, List.of(parts));
  }

  /** Whether a value is a result of this operation. */
  public boolean gives(Value value) {
    return value instanceof Value.OfRun run && run.operation() == this;
  }
}
