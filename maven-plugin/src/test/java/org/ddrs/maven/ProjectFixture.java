package org.ddrs.maven;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.DefaultPlexusContainer;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.PlexusContainerException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** A project with one spec, on which goals are run with no Maven around them. */
abstract class ProjectFixture {
  static final String NAT =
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

  static final String STUCK =
      "spec Stuck extends Nat\nop other: N\nnormal forms\n  All = zero | next(All)\n";

  private static final PlexusContainer CONTAINER = container();

  @TempDir Path base;

  final MavenProject project = new MavenProject();
  final MavenSession session = session(project);
  final Properties userProperties = session.getUserProperties();
  final List<String> errors = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> infos = new ArrayList<>();

  /** What the POM sets for the goal generate. */
  final Map<String, Object> parameters = new HashMap<>(Map.of("embedRuntime", true));

  boolean verbose;
  BuildContext context = new DefaultBuildContext();

  private static PlexusContainer container() {
    try {
      return new DefaultPlexusContainer();
    } catch (PlexusContainerException e) {
      throw new IllegalStateException(e);
    }
  }

  @SuppressWarnings("deprecation") // The constructor that replaces it needs a repository.
  private static MavenSession session(MavenProject project) {
    return new MavenSession(
        CONTAINER, new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult(), project);
  }

  @BeforeEach
  void createProject() throws IOException {
    project.setFile(base.resolve("pom.xml").toFile());
    project.getBuild().setOutputDirectory(base.resolve("target/classes").toString());
    project.getBuild().setTestOutputDirectory(base.resolve("target/test-classes").toString());
    project.setGroupId("com.example");
    project.setArtifactId("my-numbers");
    project.getBuild().setDirectory(base.resolve("target").toString());
    write("specs/sub/naturals.ddrs", NAT);
  }

  String normaliser() throws IOException {
    return Files.readString(base.resolve("out/com/example/my_numbers/nat/Nat.java"));
  }

  Path write(String path, String text) throws IOException {
    Files.createDirectories(base.resolve(path).getParent());
    return Files.writeString(base.resolve(path), text);
  }

  void execute() throws Exception {
    generate("refute");
  }

  void generate(String proofs) throws Exception {
    GenerateMojo mojo = new GenerateMojo();
    set(mojo, GenerateMojo.class, "outputDirectory", base.resolve("out").toFile());
    PluginDescriptor plugin = new PluginDescriptor();
    plugin.setGroupId("org.ddrs");
    plugin.setVersion("1");
    plugin.setArtifacts(List.of());
    set(mojo, GenerateMojo.class, "plugin", plugin);
    for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
      set(mojo, GenerateMojo.class, parameter.getKey(), parameter.getValue());
    }
    execute(mojo, proofs);
  }

  void execute(SpecsMojo mojo, String proofs) throws Exception {
    set(mojo, CheckingMojo.class, "proofs", proofs);
    set(mojo, CheckingMojo.class, "verbose", verbose);
    execute(mojo);
  }

  void execute(SpecsMojo mojo) throws Exception {
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void error(CharSequence line) {
            errors.add(line.toString());
          }

          @Override
          public void warn(CharSequence line) {
            warnings.add(line.toString());
          }

          @Override
          public void info(CharSequence line) {
            infos.add(line.toString());
          }
        });
    set(mojo, SpecsMojo.class, "sourceDirectory", base.resolve("specs").toFile());
    set(mojo, SpecsMojo.class, "project", project);
    mojo.execution = new MojoExecution(new Plugin(), mojo.getClass().getSimpleName(), "default");
    mojo.context = context;
    mojo.session = session;
    mojo.container = CONTAINER;
    mojo.execute();
  }

  static void set(SpecsMojo mojo, Class<?> owner, String name, Object value)
      throws ReflectiveOperationException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    field.set(mojo, value);
  }
}
