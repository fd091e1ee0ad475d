package org.ddrs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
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
public class GenerateMojo extends CheckingMojo {
  private static final String PACKED = "META-INF/ddrs/";

  /** Where the Java goes. It becomes a source root. */
  @Parameter(defaultValue = "${project.build.directory}/generated-sources/ddrs")
  File outputDirectory;

  /** The package above those of the specs. By default, the group and the artifact ID. */
  @Parameter private @Nullable String packageName;

  /** The Java release to write for. By default, that of the compiler's settings. */
  @Parameter private @Nullable Integer release;

  /** Whether normalisers rewrite at every size, even where the arithmetic is proved. */
  @Parameter(defaultValue = "false")
  private boolean rules;

  /** Whether callers can limit the steps of a call, and stop it by an interrupt. */
  @Parameter(defaultValue = "false")
  private boolean metered;

  /** Whether callers can pass a listener, which hears of each rule that is applied. */
  @Parameter(defaultValue = "false")
  private boolean traced;

  /**
   * Whether the code gets its own copy of the runtime, and so needs no dependency. If not, the
   * project must depend on ddrs-runtime, whose exceptions several jars can then share.
   */
  @Parameter(defaultValue = "true")
  private boolean embedRuntime;

  @Parameter(defaultValue = "${plugin}", readonly = true)
  private PluginDescriptor plugin;

  /** For Maven. */
  public GenerateMojo() {}

  SourceSet sourceSet() {
    return SourceSet.MAIN;
  }

  @Override
  final void configureProject() {
    Resource resource = new Resource();
    resource.setDirectory(sourceSet().resources(project).toString());
    resource.addInclude(PACKED + "*.ddrs");
    sourceSet().add(project, outputDirectory, resource);
  }

  /** The goal's own output is from an earlier build, and so is left out. */
  @Override
  final Stream<File> javaSources() {
    return sourceSet().roots(project).map(File::new).filter(root -> !root.equals(outputDirectory));
  }

  @Override
  final Stream<File> watched() {
    return Stream.concat(super.watched(), Stream.of(outputDirectory));
  }

  @Override
  final void process(List<RewriteSystem> systems, ProofMode mode)
      throws DdrsException, IOException, MojoFailureException {
    if (!embedRuntime && !systems.isEmpty()) {
      checkRuntime();
    }
    int level =
        release != null ? release : CompilerRelease.of(session, project, execution, sourceSet());
    String name = packageName != null ? packageName : defaultPackage();
    List<String> settings = settings(systems, name, level, mode);
    List<String> inputs =
        Stream.concat(settings.stream(), systems.stream().map(RewriteSystem::fingerprint)).toList();
    Ledger ledger = new Ledger(project, execution, getLog());
    Optional<Ledger.Entry> last = ledger.last(settings);
    Ledger.Entry entry = last.filter(run -> run.inputs().equals(inputs)).orElse(null);
    boolean isCurrent = entry != null;
    List<RewriteSystem> changed = changed(systems, last);
    if (entry != null) {
      entry.warnings().forEach(this::warn);
    } else if (systems.isEmpty()) {
      entry = new Ledger.Entry(inputs, List.of(), List.of(), false);
    } else {
      List<Checker> checkers = mode == ProofMode.OFF ? List.of() : checkers(systems);
      List<String> warnings = new ArrayList<>(enforce(checkers, mode));
      JavaSources sources = generate(changed, name, level, checkers);
      List<Output> outputs = write(sources, ledger);
      last.ifPresent(run -> outputs.addAll(run.sourcesApartFrom(outputs)));
      outputs.addAll(pack(systems, ledger));
      warnings.addAll(sources.warnings());
      entry = new Ledger.Entry(inputs, outputs, warnings, !sources.warnings().isEmpty());
    }
    List<Output> gone = ledger.record(entry);
    for (Output output : gone) {
      output.deleteProducts(sourceSet().classes(project));
    }
    if (!isCurrent || !gone.isEmpty()) {
      context.refresh(outputDirectory);
      context.refresh(sourceSet().resources(project).toFile());
    }
    if (!systems.isEmpty()) {
      getLog()
          .info(
              (isCurrent ? "Up to date: " : "Generated ")
                  + (isCurrent ? systems : changed).stream().map(RewriteSystem::name).toList()
                  + " in package "
                  + name
                  + " for Java "
                  + level);
    }
  }

  /**
   * The systems whose files have changed. After a warning about a generated name that is all of
   * them, since the ledger does not record which system the warning was for.
   */
  private static List<RewriteSystem> changed(
      List<RewriteSystem> systems, Optional<Ledger.Entry> last) {
    List<String> known =
        last.filter(run -> !run.hasNameWarnings()).map(Ledger.Entry::inputs).orElse(List.of());
    return systems.stream().filter(system -> !known.contains(system.fingerprint())).toList();
  }

  @Override
  final String failure() {
    return "no code was generated";
  }

  /**
   * All that the output depends on, other than the specs' text. All snapshots have one version, so
   * the plugin's jars are identified by size and date.
   */
  private List<String> settings(
      List<RewriteSystem> systems, String name, int level, ProofMode mode) {
    return Stream.of(
            Stream.of(name, level, mode, proofTimeout, outputDirectory),
            Stream.of(rules, metered, traced, embedRuntime),
            Stream.of(plugin.getVersion(), Runtime.version(), commandForAllFindings()),
            plugin.getArtifacts().stream()
                .map(Artifact::getFile)
                .map(jar -> jar.getName() + " " + jar.length() + " " + jar.lastModified()),
            Stream.of(systems.stream().map(RewriteSystem::name).toList()))
        .flatMap(part -> part.map(String::valueOf))
        .toList();
  }

  private JavaSources generate(
      List<RewriteSystem> systems, String name, int level, List<Checker> checkers)
      throws DdrsException, MojoFailureException {
    JavaSources.Options options =
        JavaSources.Options.DEFAULT
            .withMetered(metered)
            .withTraced(traced)
            .withRules(rules)
            .withEmbeddedRuntime(embedRuntime)
            .withProofs(checkers);
    try {
      return JavaSources.generate(systems, name, level, options);
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException(e.getMessage(), e);
    }
  }

  private List<Output> write(JavaSources sources, Ledger ledger) throws DdrsException, IOException {
    sources.writeTo(outputDirectory.toPath());
    sources.warnings().forEach(this::warn);
    sources.notes().forEach(getLog()::info);
    List<Output> outputs = new ArrayList<>();
    for (String file : sources.files().keySet()) {
      outputs.add(ledger.output(outputDirectory.toPath(), file));
    }
    return outputs;
  }

  /**
   * Copies each spec to the resources, under the name in its header, which {@code extends} uses.
   */
  private List<Output> pack(List<RewriteSystem> systems, Ledger ledger) throws IOException {
    Path root = sourceSet().resources(project);
    List<Output> outputs = new ArrayList<>();
    for (RewriteSystem system : systems) {
      if (system.format() == Format.DDRS) {
        String name = PACKED + system.name() + ".ddrs";
        Path file = root.resolve(name);
        byte[] text = system.text().getBytes(StandardCharsets.UTF_8);
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), text)) {
          Files.createDirectories(root.resolve(PACKED));
          Files.write(file, text);
        }
        outputs.add(ledger.output(root, name));
      }
    }
    return outputs;
  }

  /** What generated code calls of the runtime is not API, so the versions must agree. */
  private void checkRuntime() throws MojoFailureException {
    Optional<String> found =
        project.getArtifacts().stream()
            .filter(artifact -> artifact.getGroupId().equals(plugin.getGroupId()))
            .filter(artifact -> artifact.getArtifactId().equals("ddrs-runtime"))
            .map(Artifact::getBaseVersion)
            .findFirst();
    if (!found.equals(Optional.of(plugin.getVersion()))) {
      throw new MojoFailureException(
          "with embedRuntime off, the project must depend on %s:ddrs-runtime:%s%s"
              .formatted(
                  plugin.getGroupId(),
                  plugin.getVersion(),
                  found.map(version -> ", but it has " + version).orElse("")));
    }
  }

  private String defaultPackage() {
    return Stream.of((project.getGroupId() + "." + project.getArtifactId()).split("\\.", -1))
        .map(part -> part.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_]", "_"))
        .map(part -> SourceVersion.isName(part) ? part : "_" + part)
        .collect(Collectors.joining("."));
  }
}
