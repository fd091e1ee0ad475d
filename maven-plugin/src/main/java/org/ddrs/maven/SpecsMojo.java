package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Specs;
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
    validate();
    Stream<File> java =
        Boolean.TRUE.equals(context.getValue(watchingKey())) ? javaSources() : Stream.of();
    if (context.isIncremental() && Stream.concat(watched(), java).noneMatch(context::hasDelta)) {
      return;
    }
    context.setValue(watchingKey(), false);
    context.removeMessages(project.getFile());
    try (URLClassLoader dependencies = dependencies()) {
      process(dependencies);
    } catch (DdrsException e) {
      context.setValue(watchingKey(), true);
      messages().show(String.valueOf(e.getMessage()), Messages.Severity.ERROR);
      throw new MojoFailureException(failure() + "; see the errors above");
    } catch (InvalidPathException e) {
      throw new MojoFailureException(
          "cannot use the path '" + e.getInput() + "'; if it is not ASCII, set a UTF-8 locale");
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("cannot read or write a file: " + e.getMessage(), e);
    }
  }

  /**
   * Names the note that an edit to the Java matters: it may mend a fault, or change a record that a
   * spec adopts. Otherwise such edits should cost nothing.
   */
  private String watchingKey() {
    return getClass().getName() + "@" + execution.getExecutionId();
  }

  /** Reads some specs, which may extend and use the others. */
  final List<RewriteSystem> read(List<String> specs, List<String> others, ClassLoader classes)
      throws DdrsException {
    List<RewriteSystem> systems =
        Specs.read(specs, others, classes, javaSources().map(File::toPath).toList());
    if (systems.stream().anyMatch(RewriteSystem::adoptsTypes)) {
      context.setValue(watchingKey(), true);
    }
    return systems;
  }

  /** Tells Maven of the goal's folders. An IDE needs that even when there is nothing to do. */
  void configureProject() {}

  boolean isSkipped() {
    return skip;
  }

  /** Refuses a wrong parameter. */
  abstract void validate() throws MojoFailureException;

  /** The folders in which the Java that a spec names is looked for first. */
  Stream<File> javaSources() {
    return SourceSet.MAIN.roots(project).map(File::new);
  }

  /**
   * The jars and folders in which other specs and that Java are looked for. The project's own
   * classes may be left from an earlier build, so they are not among them.
   */
  Stream<File> classPath() {
    return project.getArtifacts().stream().map(Artifact::getFile);
  }

  /** In an IDE, the goal runs only when one of these has changed. */
  Stream<File> watched() {
    return Stream.concat(Stream.of(sourceDirectory), classPath());
  }

  /** Reads the specs, and does the goal's own work. The loader has the class path. */
  abstract void process(ClassLoader classes)
      throws DdrsException, IOException, MojoFailureException;

  /** The start of the message when this goal fails, such as "no code was generated". */
  abstract String failure();

  final void warn(String diagnostic) {
    messages().show(diagnostic, Messages.Severity.WARNING);
  }

  final Messages messages() {
    return new Messages(getLog(), context, sourceDirectory, project.getFile());
  }

  /** All the specs in a folder, which need not exist. */
  final List<String> find(File folder) throws DdrsException {
    List<String> all = folder.isDirectory() ? Specs.find(folder.toPath()) : List.of();
    scan(folder, List.of(), List.of()).forEach(context::removeMessages);
    new BuildCache(container, session, project, getLog()).guard(folder.toPath(), all);
    return all;
  }

  /** Those of a folder's specs that the includes and excludes leave. */
  final List<String> select(File folder, List<String> all) {
    Set<File> wanted = scan(folder, includes, excludes);
    return all.stream().filter(file -> wanted.contains(new File(file))).toList();
  }

  final void warnIfNone(List<String> all, List<String> taken) {
    if (all.isEmpty()) {
      getLog().warn("There are no .ddrs, .rec, .ari or .trs files in " + sourceDirectory);
    } else if (taken.isEmpty()) {
      getLog().warn("The includes and excludes leave none of the specs in " + sourceDirectory);
    }
  }

  /** Like Maven's own goals, it passes over the files that editors and version control leave. */
  private static Set<File> scan(File folder, List<String> taken, List<String> leftOut) {
    if (!folder.isDirectory()) {
      return Set.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(folder);
    scanner.setIncludes(taken.isEmpty() ? new String[] {"**"} : taken.toArray(String[]::new));
    scanner.setExcludes(leftOut.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .map(name -> new File(folder, name))
        .collect(Collectors.toSet());
  }

  private URLClassLoader dependencies() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (File file : classPath().toList()) {
      urls.add(file.toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
