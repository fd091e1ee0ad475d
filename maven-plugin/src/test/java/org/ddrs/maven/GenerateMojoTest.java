package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The sample modules run the goal in real builds; this covers the settings that they do not use.
 */
class GenerateMojoTest {
  private static final String NAT =
      """
      spec Nat
      sort N
      var x: N
      op zero: N
      op next(x: N): N
      op back(x: N): N
      rules
        back(zero) = zero
        back(next(x)) = x
      """;

  @TempDir Path base;

  private final MavenProject project = new MavenProject();
  private final Properties userProperties = new Properties();
  private final List<String> errors = new ArrayList<>();

  @BeforeEach
  void createProject() throws IOException {
    project.setGroupId("com.example");
    project.setArtifactId("my-numbers");
    project.getBuild().setDirectory(base.resolve("target").toString());
    write("specs/sub/naturals.ddrs", NAT);
  }

  @Test
  void registersSourcesAndPacksSpecsUnderTheirNames() throws Exception {
    execute();
    assertThat(project.getCompileSourceRoots()).containsExactly(base.resolve("out").toString());
    assertThat(normaliser()).contains("instanceof Zero");
    assertThat(Path.of(project.getResources().get(0).getDirectory(), "META-INF/ddrs/Nat.ddrs"))
        .hasContent(NAT);
  }

  @Test
  void findsParentsInOtherFoldersAndInDependencies() throws Exception {
    write("specs/Child.ddrs", "spec Child extends Library");
    write("library/META-INF/ddrs/Library.ddrs", NAT.replace("Nat", "Library"));
    write("specs/Other.ddrs", "spec Other extends Nat");
    Artifact library = new DefaultArtifact("g", "a", "1", "compile", "jar", "", null);
    library.setFile(base.resolve("library").toFile());
    project.setArtifacts(Set.of(library));
    execute();
    assertThat(base.resolve("out/com/example/my_numbers/child/Next.java")).exists();
    assertThat(base.resolve("out/com/example/my_numbers/other/Next.java")).exists();
  }

  @Test
  void takesTheReleaseAsTheCompilerDoes() throws Exception {
    project.getProperties().setProperty("maven.compiler.source", "21");
    execute();
    assertThat(normaliser()).contains("case Zero");
    project.getProperties().setProperty("maven.compiler.release", "18");
    assertThat(CompilerRelease.of(project, userProperties)).isEqualTo(18);
    userProperties.setProperty("maven.compiler.release", "19");
    assertThat(CompilerRelease.of(project, userProperties)).isEqualTo(19);
    Plugin compiler = new Plugin();
    compiler.setArtifactId("maven-compiler-plugin");
    compiler.setConfiguration(release("22"));
    project.getBuild().addPlugin(compiler);
    project.getBuild().flushPluginMap();
    assertThat(CompilerRelease.of(project, userProperties)).isEqualTo(22);
    PluginExecution main = new PluginExecution();
    main.setId("default-compile");
    main.setConfiguration(release("25"));
    compiler.addExecution(main);
    assertThat(CompilerRelease.of(project, userProperties)).isEqualTo(25);
  }

  @Test
  void refusesAnOldRelease() {
    project.getProperties().setProperty("maven.compiler.source", "1.8");
    assertThatThrownBy(this::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessage("generated code needs Java 17 or later, but the release is 8");
  }

  @Test
  void logsFaultsAndWritesNothing() throws IOException {
    Path bad = write("specs/Bad.ddrs", "spec Bad extends Nat\nrules\n  next(x) = y\n");
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(errors).startsWith(bad + ":3:13: error: unknown name 'y'");
    assertThat(base.resolve("out")).doesNotExist();
    assertThat(base.resolve("target")).doesNotExist();
  }

  private static Xpp3Dom release(String value) {
    Xpp3Dom release = new Xpp3Dom("release");
    release.setValue(value);
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(release);
    return configuration;
  }

  private String normaliser() throws IOException {
    return Files.readString(base.resolve("out/com/example/my_numbers/nat/Nat.java"));
  }

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(base.resolve(path).getParent());
    return Files.writeString(base.resolve(path), text);
  }

  private void execute() throws Exception {
    GenerateMojo mojo = new GenerateMojo();
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void error(CharSequence line) {
            errors.add(line.toString());
          }
        });
    Map<String, Object> parameters =
        Map.of(
            "sourceDirectory",
            base.resolve("specs").toFile(),
            "outputDirectory",
            base.resolve("out").toFile(),
            "project",
            project,
            "userProperties",
            userProperties);
    for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
      Field field = GenerateMojo.class.getDeclaredField(parameter.getKey());
      field.setAccessible(true);
      field.set(mojo, parameter.getValue());
    }
    mojo.execute();
  }
}
