package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.Report;
import org.ddrs.generator.RewriteSystem;

/** Writes an HTML page for each spec. It does so before a refutation can fail the build. */
@Mojo(
    name = "report",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends CheckingMojo {
  /** Where the pages go. Each has the name of its spec. */
  @Parameter(defaultValue = "${project.build.directory}/ddrs-reports")
  private File reportDirectory;

  @Override
  void process(List<RewriteSystem> systems, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException {
    List<Checker> checkers = checkers(systems);
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Checker checker : checkers) {
      if (!names.add(checker.system().name())) {
        throw new MojoFailureException(
            "two specs are called " + checker.system().name() + ", so they would have one page");
      }
    }
    Ledger ledger = new Ledger(project, execution, getLog());
    List<Output> pages = new ArrayList<>();
    for (Checker checker : checkers) {
      String name = checker.system().name() + ".html";
      Path page = reportDirectory.toPath().resolve(name);
      Report.of(checker).writeTo(page);
      pages.add(ledger.output(reportDirectory.toPath(), name));
      getLog().info("Wrote " + page);
    }
    ledger.record(new Ledger.Entry(List.of(), pages, List.of(), false));
    enforce(checkers, mode);
  }

  @Override
  String failure() {
    return "a spec could not be reported on, or did not pass the check";
  }
}
