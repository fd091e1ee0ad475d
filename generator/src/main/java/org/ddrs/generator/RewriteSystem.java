package org.ddrs.generator;

import java.util.List;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.spec.Spec;

/** A spec that has been read and found free of faults. */
public final class RewriteSystem {
  private final Spec spec;

  RewriteSystem(Spec spec) {
    this.spec = spec;
  }

  Spec spec() {
    return spec;
  }

  /** The name in its header. */
  public String name() {
    return spec.name();
  }

  /** What diagnostics call its file. */
  public String file() {
    return spec.span().file().name();
  }

  /** The text of its file. */
  public String text() {
    return spec.span().file().text();
  }

  /** Its rules with the schemes expanded, inherited ones first, each as one line. */
  public List<String> rules() {
    return spec.rules().stream().map(Printer::print).toList();
  }
}
