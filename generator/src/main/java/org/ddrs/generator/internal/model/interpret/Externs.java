package org.ddrs.generator.internal.model.interpret;

import java.util.List;
import org.ddrs.generator.internal.model.spec.Operator;

/** Calls the Java methods that a spec names. */
@FunctionalInterface
public interface Externs {
  /** For the work that must run no code of the user's, such as the checks. */
  Externs NONE =
      (extern, arguments) -> {
        throw new NoResult.ExternNeeded(extern);
      };

  /** Takes and gives values as Java boxes them. The method's exceptions reach the caller. */
  Object call(Operator extern, List<Object> arguments);
}
