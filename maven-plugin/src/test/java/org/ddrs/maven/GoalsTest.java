package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.api.Test;

/** The projects in {@code src/it} run the goals in real builds; this covers their details. */
class GoalsTest extends ProjectFixture {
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
  void readsOtherFormatsAndLeavesTheirPartsAlone() throws Exception {
    write("specs/first.ari", "(format TRS) (fun a 0) (fun b 0) (rule a b)");
    write("specs/second.trs", "(RULES a -> b)");
    write("specs/third.rec", "REC-SPEC Third : Base\n#include \"sub/part.rec\"\nEND-SPEC");
    write("specs/base.rec", "REC-SPEC Base\nCONS\n b : -> S\nEND-SPEC");
    write("specs/sub/part.rec", "SORTS\n S\nOPNS\n a : -> S\nRULES\n a -> b");
    execute();
    assertThat(base.resolve("out/com/example/my_numbers").toFile().list())
        .containsExactlyInAnyOrder("first", "second", "third", "nat", "runtime");
    assertThat(
            Path.of(project.getResources().get(0).getDirectory(), "META-INF/ddrs").toFile().list())
        .containsExactly("Nat.ddrs");

    write("specs/sub/part.rec", "#include \"../third.rec\"");
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(errors).anyMatch(line -> line.contains("cyclic #include"));
  }

  @Test
  void takesTheReleaseAsTheCompilerDoes() throws Exception {
    project.getProperties().setProperty("maven.compiler.source", "21");
    execute();
    assertThat(normaliser()).contains("case Zero");
    project.getProperties().setProperty("maven.compiler.release", "18");
    assertThat(release(SourceSet.MAIN)).isEqualTo(18);
    userProperties.setProperty("maven.compiler.release", "19");
    assertThat(release(SourceSet.MAIN)).isEqualTo(19);
    Plugin compiler = new Plugin();
    compiler.setArtifactId("maven-compiler-plugin");
    compiler.setConfiguration(release("22"));
    project.getBuild().addPlugin(compiler);
    project.getBuild().flushPluginMap();
    assertThat(release(SourceSet.MAIN)).isEqualTo(22);
    PluginExecution main = new PluginExecution();
    main.setId("default-compile");
    main.setConfiguration(release("25"));
    compiler.addExecution(main);
    assertThat(release(SourceSet.MAIN)).isEqualTo(25);
    assertThat(release(SourceSet.TEST)).isEqualTo(22);
    userProperties.setProperty("maven.compiler.testRelease", "24");
    assertThat(release(SourceSet.TEST)).isEqualTo(24);
  }

  /** Those of {@code .mvn/jvm.config} and {@code MAVEN_OPTS} are system properties. */
  @Test
  void aSystemPropertyBeatsThePomAsForTheCompiler() throws Exception {
    project.getProperties().setProperty("maven.compiler.release", "21");
    project.getProperties().setProperty("maven.compiler.source", "18");
    session.getSystemProperties().setProperty("maven.compiler.release", "17");
    assertThat(release(SourceSet.MAIN)).isEqualTo(17);
    session.getSystemProperties().setProperty("maven.compiler.release", "");
    assertThat(release(SourceSet.TEST)).isEqualTo(18);
  }

  @Test
  void metersOnRequestAndSaysWhyThereIsNoArithmetic() throws Exception {
    write("specs/One.ddrs", "spec One\nsort T\nop one: T  means 1\nnormal forms\n N = one");
    Path arithmetic = base.resolve("out/com/example/my_numbers/one/OneArithmetic.java");
    execute();
    assertThat(arithmetic).exists();
    assertThat(normaliser()).doesNotContain("Meter");
    parameters.put("metered", true);
    generate("off");
    assertThat(arithmetic).doesNotExist();
    assertThat(infos)
        .containsOnlyOnce(
            "note: One has no proved arithmetic: it needs sound, normal-forms, distinct-values and termination, but the proofs are off");
    assertThat(normaliser()).contains("meter.step();");
  }

  @Test
  void aSharedRuntimeMustBeADependencyInThePluginsVersion() throws Exception {
    parameters.put("embedRuntime", false);
    String need = "with embedRuntime off, the project must depend on org.ddrs:ddrs-runtime:1";
    assertThatThrownBy(this::execute).hasMessage(need);
    Artifact runtime =
        new DefaultArtifact("org.ddrs", "ddrs-runtime", "2", "compile", "jar", "", null);
    runtime.setFile(base.toFile());
    project.setArtifacts(Set.of(runtime));
    assertThatThrownBy(this::execute).hasMessage(need + ", but it has 2");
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

  @Test
  void writesNothingForARefutedSpecUnlessToldTo() throws Exception {
    Path stuck = write("specs/Stuck.ddrs", STUCK);
    String witness = ": other is stuck: no rule applies, and it is not a declared normal form";
    assertThatThrownBy(this::execute).hasMessage("no code was generated; see the errors above");
    assertThat(errors).startsWith(stuck + ":2:4: error" + witness);
    assertThat(base.resolve("out")).doesNotExist();
    assertThat(base.resolve("target").toFile().list()).containsExactly("ddrs-verdicts");

    generate("warn");
    assertThat(warnings).contains(stuck + ":2:4: warning" + witness);
    assertThat(base.resolve("out/com/example/my_numbers/stuck/Other.java")).exists();
  }

  @Test
  void keepsVerdictsOfAFailedBuildTooUntilTheRulesChange() throws Exception {
    Path stuck = write("specs/Stuck.ddrs", STUCK);
    generate("off");
    assertThat(base.resolve("target/ddrs-verdicts")).doesNotExist();
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    List<String> kept = verdicts();
    assertThat(kept).hasSize(2);

    write("specs/Stuck.ddrs", "# A comment.\n" + STUCK);
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(errors).anyMatch(line -> line.startsWith(stuck + ":3:4: error: other is stuck"));
    assertThat(verdicts()).isEqualTo(kept);

    write("specs/Stuck.ddrs", STUCK + "rules\n  other = zero\n");
    execute();
    assertThat(verdicts()).hasSize(2).filteredOn(kept::contains).hasSize(1);
  }

  private List<String> verdicts() throws IOException {
    List<String> contents = new ArrayList<>();
    for (File file : base.resolve("target/ddrs-verdicts").toFile().listFiles()) {
      contents.add(Files.readString(file.toPath(), StandardCharsets.ISO_8859_1));
    }
    return contents.stream().sorted().toList();
  }

  @Test
  void namesTheCommandThatShowsEveryFinding() throws Exception {
    write("specs/Stuck.ddrs", STUCK + "op b: N\nop c: N\nop d: N\n");
    userProperties.setProperty("ddrs.proofs", "warn");
    generate("warn");
    assertThat(warnings)
        .hasSize(5)
        .endsWith(
            "note: to see every finding in full, run mvn ddrs:GenerateMojo -Dddrs.proofs=warn -Dddrs.verbose");
    warnings.clear();
    verbose = true;
    generate("warn");
    assertThat(warnings).hasSize(12).noneMatch(line -> line.startsWith("note:"));
  }

  @Test
  void takesATimeLimit() throws Exception {
    CheckMojo mojo = new CheckMojo();
    set(mojo, CheckingMojo.class, "proofTimeout", 1e-9);
    execute(mojo, "refute");
    assertThat(warnings)
        .anyMatch(
            line -> line.endsWith("termination is unknown for Nat: the time limit was reached"));
    set(mojo, CheckingMojo.class, "proofTimeout", 0.0);
    assertThatThrownBy(() -> execute(mojo, "refute"))
        .hasMessage("proofTimeout must be more than 0");
  }

  @Test
  void refusesAnUnknownMode() {
    assertThatThrownBy(() -> generate("all"))
        .isInstanceOf(MojoFailureException.class)
        .hasMessage("proofs is 'all', which is not one of [off, warn, refute, require]");
  }

  @Test
  void checkGoalGivesVerdictsAndGeneratesNothing() throws Exception {
    execute(new CheckMojo(), "refute");
    assertThat(infos).startsWith("spec Nat", "  inhabited: proved", "  sound: not-applicable");
    assertThat(base.toFile().list()).containsOnly("specs", "target");
    assertThat(base.resolve("target").toFile().list()).containsOnly("ddrs-verdicts");

    write("specs/Stuck.ddrs", STUCK);
    assertThatThrownBy(() -> execute(new CheckMojo(), "refute"))
        .isInstanceOf(MojoFailureException.class);
    assertThat(errors).contains("note: normal-forms is refuted for Stuck");
  }

  @Test
  void reportGoalWritesItsPagesEvenOfARefutedSpec() throws Exception {
    ReportMojo mojo = new ReportMojo();
    set(mojo, ReportMojo.class, "reportDirectory", base.resolve("pages").toFile());
    execute(mojo, "refute");
    assertThat(base.resolve("pages/Nat.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Proved to be a DDRS");

    write("specs/Stuck.ddrs", STUCK);
    assertThatThrownBy(() -> execute(mojo, "refute")).isInstanceOf(MojoFailureException.class);
    assertThat(base.resolve("pages/Stuck.html"))
        .content(StandardCharsets.UTF_8)
        .contains("Refuted: normal-forms");
    execute(mojo, "off");

    write("specs/nat.trs", "(RULES a -> b)");
    assertThatThrownBy(() -> execute(mojo, "off"))
        .hasMessageContaining("so they would have one page");
  }

  private int release(SourceSet set) throws MojoFailureException {
    return CompilerRelease.of(session, project, new MojoExecution(null), set);
  }

  private static Xpp3Dom release(String value) {
    Xpp3Dom release = new Xpp3Dom("release");
    release.setValue(value);
    Xpp3Dom configuration = new Xpp3Dom("configuration");
    configuration.addChild(release);
    return configuration;
  }
}
