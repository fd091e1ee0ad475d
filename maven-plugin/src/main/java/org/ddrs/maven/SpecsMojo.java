package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Specs;
import org.jspecify.annotations.Nullable;

/** A goal that reads the project's specs and checks them. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class SpecsMojo extends AbstractMojo {

  /** The folder that is searched for specs, with its subfolders. */
  @Parameter(defaultValue = "${project.basedir}/src/main/ddrs")
  private File sourceDirectory;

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
  private @Nullable Double proofTimeout;

  @Parameter(defaultValue = "${project}", readonly = true)
  MavenProject project;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    ProofMode mode = mode();
    if (proofTimeout != null && !(proofTimeout > 0)) {
      throw new MojoFailureException("proofTimeout must be more than 0");
    }
    try (URLClassLoader dependencies = dependencies()) {
      List<String> files =
          sourceDirectory.isDirectory() ? Specs.find(sourceDirectory.toPath()) : List.of();
      if (files.isEmpty()) {
        getLog().warn("There are no .ddrs, .rec, .ari or .trs files in " + sourceDirectory);
        return;
      }
      List<Checker> checkers = new ArrayList<>();
      for (RewriteSystem system : Specs.read(files, dependencies)) {
        checkers.add(certificates().recall(checker(system)));
      }
      process(checkers, mode);
    } catch (DdrsException e) {
      String.valueOf(e.getMessage()).lines().forEach(getLog()::error);
      throw new MojoFailureException(failure() + "; see the errors above");
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("cannot read or write a file: " + e.getMessage(), e);
    }
  }

  /** The goal's own work, which includes a call of {@link #enforce}. */
  abstract void process(List<Checker> checkers, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException;

  /** What it means to the user that this goal has failed. */
  abstract String failure();

  /** Fails unless the verdicts are as the mode asks. */
  final void enforce(List<Checker> checkers, ProofMode mode) throws DdrsException, IOException {
    if (mode == ProofMode.OFF) {
      return;
    }
    mode.enforce(checkers, warning -> warning.lines().forEach(getLog()::warn));
    for (Checker checker : checkers) {
      certificates().keep(checker);
    }
  }

  private Certificates certificates() {
    return new Certificates(Path.of(project.getBuild().getDirectory()));
  }

  private Checker checker(RewriteSystem system) {
    return proofTimeout == null
        ? Checker.of(system)
        : Checker.of(system, Duration.ofNanos((long) (proofTimeout * 1e9)));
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
    for (Artifact artifact : project.getArtifacts()) {
      urls.add(artifact.getFile().toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
