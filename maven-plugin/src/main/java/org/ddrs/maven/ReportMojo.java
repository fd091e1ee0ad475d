package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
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

/** Writes an HTML page for each spec. It does so before a refutation can fail the build. */
@Mojo(
    name = "report",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ReportMojo extends SpecsMojo {
  /** Where the pages go. Each has the name of its spec. */
  @Parameter(defaultValue = "${project.build.directory}/ddrs-reports")
  private File reportDirectory;

  @Override
  void process(List<Checker> checkers, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException {
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (Checker checker : checkers) {
      if (!names.add(checker.system().name())) {
        throw new MojoFailureException(
            "two specs are called " + checker.system().name() + ", so they would have one page");
      }
    }
    for (Checker checker : checkers) {
      Path page = reportDirectory.toPath().resolve(checker.system().name() + ".html");
      Report.of(checker).writeTo(page);
      getLog().info("Wrote " + page);
    }
    enforce(checkers, mode);
  }

  @Override
  String failure() {
    return "a spec could not be reported on, or did not pass the check";
  }
}
