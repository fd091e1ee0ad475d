package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.JavaSources;
import org.ddrs.generator.RewriteSystem;
import org.ddrs.generator.Specs;
import org.jspecify.annotations.Nullable;

/** Generates a Java normaliser for each spec, and packs the specs under META-INF/ddrs. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractMojo {
  private static final String EXTENSION = ".ddrs";

  /** The folder that is searched for specs, with its subfolders. */
  @Parameter(defaultValue = "${project.basedir}/src/main/ddrs")
  private File sourceDirectory;

  /** Where the Java goes. It becomes a source root. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/ddrs")
  private File outputDirectory;

  /** The package above those of the specs. By default, the group and the artifact ID. */
  @Parameter private @Nullable String packageName;

  /** The Java release to write for. By default, that of the compiler's settings. */
  @Parameter private @Nullable Integer release;

  @Parameter(defaultValue = "${project}", readonly = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session.userProperties}", readonly = true)
  private Properties userProperties;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    try (URLClassLoader dependencies = dependencies()) {
      List<String> files = specFiles();
      if (files.isEmpty()) {
        getLog().warn("There are no " + EXTENSION + " files in " + sourceDirectory);
        return;
      }
      int level = release != null ? release : CompilerRelease.of(project, userProperties);
      String name = packageName != null ? packageName : defaultPackage();
      List<RewriteSystem> systems = Specs.read(files, dependencies);
      JavaSources.generate(systems, name, level).writeTo(outputDirectory.toPath());
      project.addCompileSourceRoot(outputDirectory.getPath());
      pack(systems);
      getLog()
          .info(
              "Generated "
                  + systems.stream().map(RewriteSystem::name).toList()
                  + " in package "
                  + name
                  + " for Java "
                  + level);
    } catch (DdrsException e) {
      String.valueOf(e.getMessage()).lines().forEach(getLog()::error);
      throw new MojoFailureException("no code was generated; see the errors above");
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    } catch (IOException | UncheckedIOException e) {
      throw new MojoExecutionException("cannot read or pack the specs: " + e.getMessage(), e);
    }
  }

  private List<String> specFiles() throws IOException {
    if (!sourceDirectory.isDirectory()) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(sourceDirectory.toPath(), FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(Path::toString)
          .filter(file -> file.endsWith(EXTENSION))
          .sorted()
          .toList();
    }
  }

  private URLClassLoader dependencies() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Artifact artifact : project.getArtifacts()) {
      urls.add(artifact.getFile().toURI().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  private String defaultPackage() {
    return Stream.of((project.getGroupId() + "." + project.getArtifactId()).split("\\.", -1))
        .map(part -> part.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "_"))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining("."));
  }

  /** Each is packed under the name in its header, which is what {@code extends} looks for. */
  private void pack(List<RewriteSystem> systems) throws IOException {
    Path root = Path.of(project.getBuild().getDirectory(), "generated-resources", "ddrs");
    Path folder = Files.createDirectories(root.resolve("META-INF/ddrs"));
    Resource resource = new Resource();
    resource.setDirectory(root.toString());
    for (RewriteSystem system : systems) {
      Path file = folder.resolve(system.name() + EXTENSION);
      if (!Files.exists(file) || !Files.readString(file).equals(system.text())) {
        Files.writeString(file, system.text());
      }
      resource.addInclude("META-INF/ddrs/" + file.getFileName());
    }
    project.addResource(resource);
  }
}
