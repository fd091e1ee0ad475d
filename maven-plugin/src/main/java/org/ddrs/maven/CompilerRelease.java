package org.ddrs.maven;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Finds the language level that a project's sources are compiled at. */
final class CompilerRelease {
  private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";
  private static final int DEFAULT = 17;

  private CompilerRelease() {}

  /** As for the compiler, {@code release} wins over {@code source}, and XML over a property. */
  static int of(MavenProject project, Properties overrides, SourceSet set)
      throws MojoFailureException {
    boolean isMain = set == SourceSet.MAIN;
    for (String setting :
        isMain
            ? List.of("release", "source", "target")
            : List.of("testRelease", "release", "testSource", "source", "testTarget", "target")) {
      String property = "maven.compiler." + setting;
      Optional<String> value =
          Stream.concat(
                  configurations(project, isMain ? "default-compile" : "default-testCompile")
                      .map(xml -> xml.getChild(setting))
                      .filter(Objects::nonNull)
                      .map(Xpp3Dom::getValue),
                  Stream.of(overrides, project.getProperties())
                      .map(all -> all.getProperty(property)))
              .filter(text -> text != null && !text.isBlank())
              .findFirst();
      if (value.isPresent()) {
        return parse(setting, value.get().strip());
      }
    }
    return DEFAULT;
  }

  private static Stream<Xpp3Dom> configurations(MavenProject project, String id) {
    Plugin compiler = project.getPlugin(COMPILER);
    if (compiler == null) {
      return Stream.empty();
    }
    Stream<Object> own =
        compiler.getExecutions().stream()
            .filter(execution -> execution.getId().equals(id))
            .map(PluginExecution::getConfiguration);
    return Stream.concat(own, Stream.ofNullable(compiler.getConfiguration()))
        .filter(Xpp3Dom.class::isInstance)
        .map(Xpp3Dom.class::cast);
  }

  private static int parse(String setting, String value) throws MojoFailureException {
    try {
      return Integer.parseInt(value.replaceFirst("^1\\.", ""));
    } catch (NumberFormatException e) {
      throw new MojoFailureException(
          "the compiler's " + setting + " is '" + value + "', which is not a Java release", e);
    }
  }
}
