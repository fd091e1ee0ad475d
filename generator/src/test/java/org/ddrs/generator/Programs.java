package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.interpret.NoResult;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.DeepStack;

/** Specs with values and functions, written in a line, and what evaluation makes of them. */
final class Programs {
  private static final String DECLARATIONS =
      """
      spec Test
      sort T
      var x, y, z: T
      var m, n: long
      op zero: T
      op s(x: T): T
      op c(n: long): T
      op p(x: T, y: T): T
      op q(x: T): T
      partial fun f(x: T): T
      partial fun g(x: T, y: T): T
      partial fun h(n: long): long
      partial fun k(m: long, n: long): long
      partial fun t(x: T): boolean
      extern abs1(n: long): long = java.lang.Math.abs
      """;

  private static final Pattern ENDLESS =
      Pattern.compile("the evaluation of (.*) never ends", Pattern.MULTILINE);

  private Programs() {}

  /** Takes rules that are separated by semicolons; they are in order unless they start "plain:". */
  static RewriteSystem read(Path folder, String rules) throws DdrsException, IOException {
    String block = rules.startsWith("plain:") ? "rules" : "rules in order";
    String lines = rules.replaceFirst("^plain:", "").replace(";", "\n ");
    return Fixtures.read(folder, DECLARATIONS + block + "\n  " + lines + "\n");
  }

  /** Whether the interpreter gives a result or throws, within some fuel. */
  static boolean ends(RewriteSystem system, String term, long units) {
    Interpreter interpreter =
        new Interpreter(
            system.spec().signature(),
            system.spec().rules(),
            (extern, arguments) -> Math.abs((Long) arguments.get(0)));
    Term closed = interpreter.read(term);
    try {
      return DeepStack.retry(
          () -> Fuel.unlimited().completes(units, fuel -> interpreter.normalise(closed, fuel)));
    } catch (NoResult none) {
      return true;
    }
  }

  /** The term on which a refutation says that evaluation never ends, if it says so. */
  static Optional<String> endless(Checker checker) {
    return ENDLESS
        .matcher(checker.evidence(Property.TERMINATION).get(0))
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }
}
