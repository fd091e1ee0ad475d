package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.ddrs.generator.Checker;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Format;
import org.ddrs.generator.JavaSources;
import org.ddrs.generator.ProofMode;
import org.ddrs.generator.RewriteSystem;
import org.jspecify.annotations.Nullable;

/** Checks each spec, generates its Java normaliser, and packs it under META-INF/ddrs. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends SpecsMojo {
  /** Where the Java goes. It becomes a source root. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/ddrs")
  private File outputDirectory;

  /** The package above those of the specs. By default, the group and the artifact ID. */
  @Parameter private @Nullable String packageName;

  /** The Java release to write for. By default, that of the compiler's settings. */
  @Parameter private @Nullable Integer release;

  /** Whether callers can limit the steps of a call, and stop it by an interrupt. */
  @Parameter(defaultValue = "false")
  private boolean metered;

  @Parameter(defaultValue = "${session.userProperties}", readonly = true)
  private Properties userProperties;

  @Override
  void process(List<Checker> checkers, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException {
    enforce(checkers, mode);
    List<RewriteSystem> systems = checkers.stream().map(Checker::system).toList();
    int level = release != null ? release : CompilerRelease.of(project, userProperties);
    String name = packageName != null ? packageName : defaultPackage();
    JavaSources.Options options =
        JavaSources.Options.DEFAULT
            .withMetered(metered)
            .withProofs(mode == ProofMode.OFF ? List.of() : checkers);
    try {
      JavaSources sources = JavaSources.generate(systems, name, level, options);
      sources.writeTo(outputDirectory.toPath());
      sources.notes().forEach(getLog()::info);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
    project.addCompileSourceRoot(outputDirectory.getPath());
    pack(systems.stream().filter(system -> system.format() == Format.DDRS).toList());
    getLog()
        .info(
            "Generated "
                + systems.stream().map(RewriteSystem::name).toList()
                + " in package "
                + name
                + " for Java "
                + level);
  }

  @Override
  String failure() {
    return "no code was generated";
  }

  private String defaultPackage() {
    return Stream.of((project.getGroupId() + "." + project.getArtifactId()).split("\\.", -1))
        .map(part -> part.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "_"))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining("."));
  }

  /** Each is packed under the name in its header, which is what {@code extends} looks for. */
  private void pack(List<RewriteSystem> systems) throws IOException {
    if (systems.isEmpty()) {
      return; // A resource that includes nothing would include everything.
    }
    Path root = Path.of(project.getBuild().getDirectory(), "generated-resources", "ddrs");
    Path folder = Files.createDirectories(root.resolve("META-INF/ddrs"));
    Resource resource = new Resource();
    resource.setDirectory(root.toString());
    for (RewriteSystem system : systems) {
      Path file = folder.resolve(system.name() + ".ddrs");
      if (!Files.exists(file) || !Files.readString(file).equals(system.text())) {
        Files.writeString(file, system.text());
      }
      resource.addInclude("META-INF/ddrs/" + file.getFileName());
    }
    project.addResource(resource);
  }
}
