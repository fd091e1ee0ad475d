package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.util.DirectoryScanner;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Specs;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** A goal that reads the project's specs. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class SpecsMojo extends AbstractMojo {
  /** The folder that is searched for specs, with its subfolders. */
  @Parameter(defaultValue = "${project.basedir}/src/main/ddrs")
  File sourceDirectory;

  /** Ant patterns for the specs to take, from the source directory. By default, all. */
  @Parameter private List<String> includes = List.of();

  /** Ant patterns for the specs to leave out. Others can still extend them. */
  @Parameter private List<String> excludes = List.of();

  /** Whether to do nothing. What an earlier build has generated is still compiled. */
  @Parameter(property = "ddrs.skip", defaultValue = "false")
  private boolean skip;

  /**
   * What fails the build: with off and warn, nothing; with refute, a refuted property; with
   * require, an unknown one too. Off checks nothing.
   */
  @Parameter(property = "ddrs.proofs", defaultValue = "refute")
  private String proofs;

  /**
   * The seconds that the checks of one spec may take. By default their limit is a count of steps,
   * which gives the same verdicts on any machine.
   */
  @Parameter(property = "ddrs.proofTimeout")
  @Nullable Double proofTimeout;

  /**
   * Whether to show every finding of the checks in full. By default, of those with the same scheme
   * or cause only the first is shown.
   */
  @Parameter(property = "ddrs.verbose", defaultValue = "false")
  private boolean verbose;

  @Parameter(defaultValue = "${session}", readonly = true)
  MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true)
  MojoExecution execution;

  @Inject BuildContext context;

  @Inject PlexusContainer container;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    configureProject();
    if (isSkipped()) {
      getLog().info("Skipped");
      return;
    }
    ProofMode mode = mode();
    if (proofTimeout != null && !(proofTimeout > 0)) {
      throw new MojoFailureException("proofTimeout must be more than 0");
    }
    if (context.isIncremental() && watched().noneMatch(context::hasDelta)) {
      return;
    }
    context.removeMessages(project.getFile());
    try (URLClassLoader dependencies = dependencies()) {
      process(read(dependencies), mode);
    } catch (DdrsException e) {
      messages().show(String.valueOf(e.getMessage()), Messages.Severity.ERROR);
      throw new MojoFailureException(failure() + "; see the errors above");
    } catch (InvalidPathException e) {
      throw new MojoFailureException(
          "cannot use the path '" + e.getInput() + "'; if it is not ASCII, set a UTF-8 locale");
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("cannot read or write a file: " + e.getMessage(), e);
    }
  }

  /** Tells Maven of the goal's folders. An IDE needs that even when there is nothing to do. */
  void configureProject() {}

  boolean isSkipped() {
    return skip;
  }

  /** The jars and folders in which parents are looked for. */
  Stream<File> classPath() {
    return project.getArtifacts().stream().map(Artifact::getFile);
  }

  /** In an IDE, the goal runs only when one of these has changed. */
  Stream<File> watched() {
    return Stream.concat(Stream.of(sourceDirectory), classPath());
  }

  /** The goal's own work. There may be no system. */
  abstract void process(List<RewriteSystem> systems, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException;

  /** The start of the message when this goal fails, such as "no code was generated". */
  abstract String failure();

  final List<Checker> checkers(List<RewriteSystem> systems) {
    Path verdicts = Path.of(project.getBuild().getDirectory(), "ddrs-verdicts");
    return systems.stream().map(system -> checker(system).withCache(verdicts)).toList();
  }

  private Checker checker(RewriteSystem system) {
    return proofTimeout == null
        ? Checker.of(system)
        : Checker.of(system, Duration.ofNanos((long) (proofTimeout * 1e9)));
  }

  /** Fails unless the verdicts are as the mode asks. Gives the warnings, which it has shown. */
  final List<String> enforce(List<Checker> checkers, ProofMode mode) throws DdrsException {
    List<String> warnings = new ArrayList<>();
    Consumer<String> sink =
        warning -> {
          warnings.add(warning);
          warn(warning);
        };
    Optional<String> command = commandForAllFindings();
    if (command.isPresent()) {
      mode.enforceBriefly(checkers, command.get(), sink);
    } else {
      mode.enforce(checkers, sink);
    }
    return warnings;
  }

  /** The command that shows every finding; empty if this build does so itself, as in an IDE. */
  final Optional<String> commandForAllFindings() {
    if (verbose || messages().isInIde()) {
      return Optional.empty();
    }
    String task =
        Objects.requireNonNullElse(execution.getLifecyclePhase(), "ddrs:" + execution.getGoal());
    return Optional.of(
        session.getUserProperties().entrySet().stream()
            .map(setting -> " -D" + setting.getKey() + "=" + setting.getValue())
            .filter(setting -> setting.startsWith(" -Dddrs.proof"))
            .sorted()
            .collect(Collectors.joining("", "mvn " + task, " -Dddrs.verbose")));
  }

  final void warn(String diagnostic) {
    messages().show(diagnostic, Messages.Severity.WARNING);
  }

  final Messages messages() {
    return new Messages(getLog(), context, sourceDirectory, project.getFile());
  }

  private List<RewriteSystem> read(ClassLoader dependencies) throws DdrsException {
    List<String> all =
        sourceDirectory.isDirectory() ? Specs.find(sourceDirectory.toPath()) : List.of();
    scan(List.of(), List.of()).forEach(context::removeMessages);
    Set<File> wanted = scan(includes, excludes);
    List<String> taken = all.stream().filter(file -> wanted.contains(new File(file))).toList();
    if (all.isEmpty()) {
      getLog().warn("There are no .ddrs, .rec, .ari or .trs files in " + sourceDirectory);
    } else if (taken.isEmpty()) {
      getLog().warn("The includes and excludes leave none of the specs in " + sourceDirectory);
    }
    new BuildCache(container, session, project, getLog()).guard(sourceDirectory.toPath(), all);
    return Specs.read(taken, all, dependencies);
  }

  /** Like Maven's own goals, it passes over the files that editors and version control leave. */
  private Set<File> scan(List<String> taken, List<String> leftOut) {
    if (!sourceDirectory.isDirectory()) {
      return Set.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(sourceDirectory);
    scanner.setIncludes(taken.isEmpty() ? new String[] {"**"} : taken.toArray(String[]::new));
    scanner.setExcludes(leftOut.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .map(name -> new File(sourceDirectory, name))
        .collect(Collectors.toSet());
  }

  private ProofMode mode() throws MojoFailureException {
    for (ProofMode mode : ProofMode.values()) {
      if (mode.toString().equals(proofs)) {
        return mode;
      }
    }
    throw new MojoFailureException(
        "proofs is '" + proofs + "', which is not one of " + List.of(ProofMode.values()));
  }

  private URLClassLoader dependencies() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File file : classPath().toList()) {
      urls.add(file.toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
