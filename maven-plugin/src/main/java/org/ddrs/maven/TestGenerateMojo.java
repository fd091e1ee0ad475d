package org.ddrs.maven;

import java.io.File;
import java.util.stream.Stream;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Like generate, for specs that only the tests use. They can extend the main ones. */
@Mojo(
    name = "test-generate",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class TestGenerateMojo extends GenerateMojo {
  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean skipsTests;

  /** The folder that is searched for specs, with its subfolders. */
  @Parameter(defaultValue = "${project.basedir}/src/test/ddrs")
  public void setSourceDirectory(File folder) {
    sourceDirectory = folder;
  }

  /** Where the Java goes. It becomes a source root of the tests. */
  @Parameter(defaultValue = "${project.build.directory}/generated-test-sources/ddrs")
  public void setOutputDirectory(File folder) {
    outputDirectory = folder;
  }

  @Override
  SourceSet sourceSet() {
    return SourceSet.TEST;
  }

  @Override
  boolean isSkipped() {
    return super.isSkipped() || skipsTests;
  }

  @Override
  Stream<File> classPath() {
    return Stream.concat(Stream.of(SourceSet.MAIN.resources(project).toFile()), super.classPath());
  }
}
