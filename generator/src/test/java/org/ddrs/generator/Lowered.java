package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.Set;
import java.util.TreeSet;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.lower.Lowering;
import org.ddrs.generator.internal.back.match.Matcher;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.runtime.DeepStack;

/** The IR of a spec, after chosen passes. */
final class Lowered {
  private Lowered() {}

  static Program of(RewriteSystem system, boolean metered, Collection<String> passes) {
    return DeepStack.call(
        () -> {
          NormalForms normalForms = NormalForms.of(system.spec());
          Program lowered =
              Lowering.lower(
                  Matcher.compile(system.spec(), normalForms), normalForms, operator -> false);
          return Pipeline.run(
              lowered, metered, passes.contains("listen"), allBut(passes), (pass, program) -> {});
        });
  }

  static Set<String> allBut(Collection<String> passes) {
    assertThat(Pipeline.names()).containsAll(passes);
    Set<String> others = new TreeSet<>(Pipeline.names());
    others.removeAll(passes);
    return others;
  }
}
