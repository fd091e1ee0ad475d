package org.ddrs.generator;

import java.util.List;
import java.util.Map;
import org.ddrs.generator.internal.analyse.NormalForms;
import org.ddrs.generator.internal.emit.JavaEmitter;
import org.ddrs.generator.internal.emit.Target;
import org.ddrs.generator.internal.match.Matcher;
import org.ddrs.generator.internal.optimise.Method;
import org.ddrs.generator.internal.optimise.Optimiser;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.source.Fault;
import org.ddrs.generator.internal.spec.Spec;
import org.ddrs.runtime.DeepStack;

/** Runs the stages from a spec to Java. */
final class Backend {
  /** The text of each file by its path, and the qualified name of the class with {@code parse}. */
  record Output(Map<String, String> sources, String normaliser) {}

  private Backend() {}

  static Output generate(Spec spec, Target target) throws DdrsException {
    try {
      return DeepStack.retry(
          () -> {
            NormalForms normalForms = NormalForms.of(spec);
            List<Method> methods = Optimiser.methods(Matcher.compile(spec, normalForms));
            JavaEmitter emitter = new JavaEmitter(spec, normalForms, target);
            return new Output(emitter.sources(methods), emitter.normaliserName());
          });
    } catch (Fault fault) {
      Diagnostics diagnostics = new Diagnostics();
      fault.reportTo(diagnostics);
      throw DdrsException.of(diagnostics.inOrder());
    }
  }
}
