package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Specs;
import org.ddrs.generator.internal.foreign.RecReader;
import org.ddrs.generator.internal.load.Origin;
import org.ddrs.generator.internal.load.SpecLoader;
import org.ddrs.generator.internal.resolve.Resolver;
import org.ddrs.generator.internal.source.Diagnostics;
import org.ddrs.generator.internal.spec.Spec;

/** Reads specs down to their rules, which the generator's API keeps to itself. */
final class Inputs {
  private Inputs() {}

  /** One of the paper's systems. */
  static Spec packed(String name) throws IOException {
    ClassLoader classPath = Inputs.class.getClassLoader();
    Diagnostics diagnostics = new Diagnostics();
    return new SpecLoader(List.of(), classPath, diagnostics)
        .lineage(SpecLoader.packed(name, classPath).orElseThrow())
        .flatMap(files -> Resolver.resolve(files, diagnostics))
        .orElseThrow();
  }

  /** Reads through the API first, which reports any fault. */
  static RecReader.Result rec(Path file) throws IOException, DdrsException {
    Specs.read(List.of(file.toString()), Inputs.class.getClassLoader());
    return RecReader.read(new Origin.Local(file), new Diagnostics());
  }
}
