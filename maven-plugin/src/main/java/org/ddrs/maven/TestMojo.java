package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.TestRunner;

/** Runs the tests in each spec through its generated code. No other goal calls an extern. */
@Mojo(
    name = "test",
    defaultPhase = LifecyclePhase.TEST,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class TestMojo extends SpecsMojo {
  /** A second folder of specs, which can extend and use the main ones. */
  @Parameter(defaultValue = "${project.basedir}/src/test/ddrs")
  private File testSourceDirectory;

  /** Where the reports go, in JUnit's XML. By default that is where CI servers look for them. */
  @Parameter(defaultValue = "${project.build.directory}/surefire-reports")
  private File testReportDirectory;

  /** The seconds that each test may take. */
  @Parameter(property = "ddrs.testTimeout", defaultValue = "" + TestRunner.DEFAULT_SECONDS)
  private double testTimeout;

  /** Whether to run no tests. */
  @Parameter(property = "skipTests", defaultValue = "false")
  private boolean skipTests;

  /** Whether the build goes on when a test does not pass. */
  @Parameter(property = "maven.test.failure.ignore", defaultValue = "false")
  private boolean testFailureIgnore;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean skipsTestCode;

  @Override
  boolean isSkipped() {
    return super.isSkipped() || skipTests || skipsTestCode;
  }

  @Override
  void validate() throws MojoFailureException {
    if (!(testTimeout > 0)) {
      throw new MojoFailureException("testTimeout must be more than 0");
    }
  }

  /** By this phase the project's classes have been compiled. */
  @Override
  Stream<File> classPath() {
    return Stream.concat(
        Stream.of(SourceSet.TEST, SourceSet.MAIN).map(set -> set.classes(project).toFile()),
        super.classPath());
  }

  /** Only if the goal is run by itself, before any build. Maven compiles with more settings. */
  @Override
  Stream<File> javaSources() {
    return Files.isDirectory(SourceSet.MAIN.classes(project))
        ? Stream.of()
        : SourceSet.TEST.roots(project).map(File::new);
  }

  @Override
  void process(ClassLoader classes) throws DdrsException, IOException, MojoFailureException {
    List<String> main = find(sourceDirectory);
    List<String> test = find(testSourceDirectory);
    List<String> all = Stream.concat(test.stream(), main.stream()).toList();
    List<String> takenMain = select(sourceDirectory, main);
    List<String> takenTest = select(testSourceDirectory, test);
    if (takenTest.isEmpty()) {
      warnIfNone(all, takenMain);
    }
    List<TestReport> reports = new ArrayList<>();
    reports.addAll(run(read(takenMain, main, classes), "ddrs."));
    reports.addAll(run(read(takenTest, all, classes), "ddrs.test."));
    write(reports);
    List<TestRunner.Result> results =
        reports.stream().flatMap(report -> report.results().stream()).toList();
    String summary = "In all, " + TestRunner.summary(results);
    if (results.stream().allMatch(result -> result.outcome() == TestRunner.Outcome.PASSED)) {
      getLog().info(summary);
    } else if (testFailureIgnore) {
      getLog().error(summary);
    } else {
      throw new MojoFailureException(summary + "; see the errors above");
    }
  }

  @Override
  String failure() {
    return "the tests could not be run";
  }

  private List<TestReport> run(List<RewriteSystem> systems, String prefix) throws DdrsException {
    List<TestReport> reports = new ArrayList<>();
    for (RewriteSystem system : systems) {
      List<TestRunner.Result> results =
          TestRunner.run(system, Duration.ofNanos((long) (testTimeout * 1e9)));
      results.forEach(result -> messages().show(result.diagnostic(), Messages.Severity.ERROR));
      if (!results.isEmpty()) {
        getLog().info(system.name() + ", " + TestRunner.summary(results));
        reports.add(new TestReport(prefix + system.name(), system.file(), results));
      }
    }
    return reports;
  }

  /** The report of a spec that is gone is deleted, or a CI server would go on counting it. */
  private void write(List<TestReport> reports) throws IOException, MojoFailureException {
    Ledger ledger = new Ledger(project, execution, getLog());
    Path folder = testReportDirectory.toPath();
    Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    List<Output> files = new ArrayList<>();
    for (TestReport report : reports) {
      String name = "TEST-" + report.suite() + ".xml";
      if (!names.add(name)) {
        throw new MojoFailureException("two specs of one name would share the report " + name);
      }
      Files.createDirectories(folder);
      Files.writeString(folder.resolve(name), report.xml());
      files.add(ledger.output(folder, name));
    }
    ledger.record(new Ledger.Entry(List.of(), files, List.of(), false));
  }
}
