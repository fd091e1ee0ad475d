package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.front.foreign.Atom;
import org.ddrs.generator.internal.front.foreign.SExpression;
import org.ddrs.generator.internal.front.foreign.SExpressionReader;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.SourceFile;
import org.ddrs.generator.internal.proof.certificate.Certificate;
import org.ddrs.generator.internal.proof.loop.Loop;
import org.ddrs.generator.internal.proof.termination.Search;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.runtime.DeepStack;

/** Unsorted systems for tests, written in a line. */
final class Plain {

  private Plain() {}

  /**
   * Reads rules such as {@code (f (s x)) -> (f x)}, separated by semicolons. The variables are x, y
   * and z, and every other name is declared with the arity that it is used with.
   */
  static RewriteSystem read(Path folder, String rules) throws DdrsException, IOException {
    Map<String, Integer> arities = new LinkedHashMap<>();
    StringBuilder body = new StringBuilder();
    for (String rule : rules.split(";")) {
      String entry = "(rule " + rule.replace("->", " ").strip() + ")";
      SExpressionReader.forEach(new SourceFile("", entry, 1), each -> declare(each, arities));
      body.append(entry).append('\n');
    }
    arities.keySet().removeAll(List.of("rule", "x", "y", "z"));
    StringBuilder text = new StringBuilder("(format TRS)\n");
    arities.forEach((name, arity) -> text.append("(fun " + name + " " + arity + ")\n"));
    return Fixtures.read(Files.writeString(folder.resolve("Test.ari"), text.append(body)));
  }

  private static void declare(SExpression term, Map<String, Integer> arities) {
    List<SExpression> items =
        term instanceof SExpression.Group group ? group.items() : List.of(term);
    arities.put(((Atom) items.get(0)).name(), items.size() - 1);
    items.stream().skip(1).forEach(argument -> declare(argument, arities));
  }

  static Translation translate(RewriteSystem system) {
    return new Translation(system.spec(), Fuel.unlimited());
  }

  /** What the search finds within a count of steps, if it is never let off by a loop. */
  static Optional<Certificate> searchForProofOnly(RewriteSystem system, long units) {
    Search<Loop> search = new Search<>(translate(system), (loop, fuel) -> Optional.empty());
    DeepStack.retry(() -> Fuel.unlimited().completes(units, search::run));
    return search.certificate();
  }
}
