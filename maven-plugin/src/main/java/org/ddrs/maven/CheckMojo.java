package org.ddrs.maven;

import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.Property;
import org.ddrs.generator.RewriteSystem;

/** Checks that each spec defines its datatype, and generates nothing. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends CheckingMojo {
  @Override
  void process(List<RewriteSystem> systems, ProofMode mode) throws DdrsException {
    if (mode == ProofMode.OFF) {
      getLog().info("Nothing is checked, since proofs is off");
      return;
    }
    List<Checker> checkers = checkers(systems);
    enforce(checkers, mode);
    for (Checker checker : checkers) {
      getLog().info("spec " + checker.system().name());
      for (Property property : Property.values()) {
        getLog().info("  " + property + ": " + checker.verdict(property));
      }
    }
  }

  @Override
  String failure() {
    return "the specs did not pass the check";
  }
}
