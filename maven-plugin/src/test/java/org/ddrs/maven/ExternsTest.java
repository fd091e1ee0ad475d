package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

/** Where each goal finds the Java that a spec names, and what the goal test does with it. */
class ExternsTest extends ProjectFixture {
  private static final String SPEC =
      """
      spec Words
      sort Word
      var text: String
      op word(text: String): Word
      fun loud(w: Word): Word
      extern shout(text: String): String = acme.Voice.shout
      rules
        loud(word(text)) = word({shout(text)})
      tests
        loud(word("a")) ==> word("a!")
      """;
  private static final String RIGHT =
      """
      public static String shout(String text) {
        if (text.isEmpty()) throw new IllegalArgumentException("<\\0&\\"");
        return text + "!";
      }
      """;
  private static final String WRONG = "public static String shout(int n) { return null; }";

  @BeforeEach
  void addSpec() throws IOException {
    write("specs/Words.ddrs", SPEC);
  }

  private Path source(String root, String members) throws IOException {
    return write(root + "/acme/Voice.java", "package acme; public class Voice {" + members + "}");
  }

  private void compile(String folder, String members) throws IOException {
    String[] call = {"-d", base.resolve(folder).toString(), source("old", members).toString()};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, call))
        .isZero();
  }

  private void dependOn(String folder) {
    Artifact library = new DefaultArtifact("g", "a", "1", "compile", "jar", "", null);
    library.setFile(base.resolve(folder).toFile());
    project.setArtifacts(Set.of(library));
  }

  private void assertRefused() {
    errors.clear();
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(errors.get(0))
        .contains("Words.ddrs:6:38: error: no public static method acme.Voice.shout takes");
  }

  private void test(String... switches) throws Exception {
    TestMojo mojo = new TestMojo();
    set(mojo, TestMojo.class, "testSourceDirectory", base.resolve("test-specs").toFile());
    set(mojo, TestMojo.class, "testReportDirectory", base.resolve("reports").toFile());
    set(mojo, TestMojo.class, "testTimeout", 10);
    for (String name : switches) {
      set(mojo, TestMojo.class, name, true);
    }
    execute(mojo);
  }

  @Test
  void theSourcesWinOverADependencyAndOldClassesDoNotCount() throws Exception {
    project.addCompileSourceRoot(base.resolve("java").toString());
    compile("target/classes", WRONG);
    execute();

    Files.move(base.resolve("target/classes"), base.resolve("library"));
    dependOn("library");
    assertRefused();
    source("java", RIGHT);
    execute();
    source("java", WRONG);
    assertRefused();
  }

  @Test
  @Tag("slow")
  void onlyTheGoalTestRunsTheClass() throws Exception {
    Path sign = base.resolve("initialised");
    compile(
        "library",
        "static { new java.io.File(java.net.URI.create(\"%s\")).mkdir(); }".formatted(sign.toUri())
            + RIGHT);
    dependOn("library");
    execute();
    execute(new CheckMojo(), "require");
    ReportMojo report = new ReportMojo();
    set(report, ReportMojo.class, "reportDirectory", base.resolve("pages").toFile());
    execute(report, "require");
    test("skipTests");
    test("skipsTestCode");
    assertThat(sign).doesNotExist();
    test();
    assertThat(sign).exists();
  }

  @Test
  @Tag("slow")
  void theGoalTestCompilesTheSourcesIfNoBuildHas() throws Exception {
    project.addCompileSourceRoot(base.resolve("java").toString());
    source("java", RIGHT);
    test();
    assertThat(infos).contains("In all, 1 test: 1 passed, 0 failed, 0 errors");
  }

  @Test
  @Tag("slow")
  void reportsEveryTestAndThenFails() throws Exception {
    compile("target/classes", RIGHT);
    write(
        "test-specs/More.ddrs",
        """
        spec More extends Words
        tests
          loud(word("")) ==> word("!")
          loud(word("<b>")) ==> word("<b>")
        """);
    assertThatThrownBy(this::test)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageStartingWith("In all, 3 tests: 1 passed, 1 failed, 1 error");
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(base.resolve("reports/TEST-ddrs.test.More.xml").toFile())
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors").map(suite::getAttribute))
        .containsExactly("2", "1", "1");
    assertThat(((Element) suite.getElementsByTagName("failure").item(0)).getAttribute("message"))
        .isEqualTo("expected word(\"<b>\"), but got word(\"<b>!\")");
    assertThat(suite.getElementsByTagName("error").item(0).getTextContent())
        .contains("More.ddrs:3:3: ", "IllegalArgumentException: <?&\"");
    test("testFailureIgnore");

    Files.delete(base.resolve("test-specs/More.ddrs"));
    test();
    assertThat(base.resolve("reports").toFile().list()).containsExactly("TEST-ddrs.Words.xml");
  }
}
