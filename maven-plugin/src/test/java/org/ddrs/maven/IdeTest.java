package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.w3c.dom.NodeList;

/** The goals as m2e runs them, through a context that stands in for its own. */
class IdeTest extends ProjectFixture {
  private final List<String> markers = new ArrayList<>();
  private final Set<File> changed = new HashSet<>();
  private final List<File> refreshed = new ArrayList<>();
  private final Map<Object, Object> values = new HashMap<>();

  @BeforeEach
  void openInAnIde() {
    changed.add(base.resolve("specs").toFile());
    context =
        (BuildContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, arguments) -> answer(method.getName(), arguments));
  }

  private Object answer(String method, Object[] arguments) {
    return switch (method) {
      case "isIncremental" -> true;
      case "getValue" -> values.get(arguments[0]);
      case "setValue" -> values.put(arguments[0], arguments[1]);
      default -> answer(method, (File) arguments[0], arguments);
    };
  }

  private Object answer(String method, File file, Object[] arguments) {
    return switch (method) {
      case "hasDelta" -> changed.contains(file);
      case "refresh" -> refreshed.add(file);
      case "removeMessages" -> markers.removeIf(marker -> marker.startsWith(file.getName() + " "));
      case "addMessage" ->
          markers.add(
              "%s %s:%s %s %s"
                  .formatted(
                      file.getName(),
                      arguments[1],
                      arguments[2],
                      arguments[4].equals(BuildContext.SEVERITY_ERROR) ? "error" : "warning",
                      arguments[3]));
      default -> throw new UnsupportedOperationException(method);
    };
  }

  @Test
  void marksFaultsUntilTheyAreMended() throws Exception {
    write("specs/Bad.ddrs", "spec Bad extends Nat\nrules\n  next(x) = y # error: mine\n");
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(markers).containsExactly("Bad.ddrs 3:13 error unknown name 'y'");
    assertThat(project.getCompileSourceRoots()).hasSize(1);
    write("specs/Bad.ddrs", STUCK);
    generate("warn");
    assertThat(markers)
        .singleElement()
        .asString()
        .startsWith("Bad.ddrs 2:4 warning other is stuck");
    write("specs/Bad.ddrs", "spec Good extends Nat");
    execute();
    assertThat(markers).isEmpty();
  }

  @Test
  void marksThePomForAFaultInADependency() throws Exception {
    write("specs/Child.ddrs", "spec Child extends Library");
    write("library/META-INF/ddrs/Library.ddrs", "spec Library\nop a: T");
    Artifact library = new DefaultArtifact("g", "a", "1", "compile", "jar", "", null);
    library.setFile(base.resolve("library").toFile());
    project.setArtifacts(Set.of(library));
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(markers)
        .containsExactly("pom.xml 1:1 error Library.ddrs:2:7: error: unknown sort 'T'");
  }

  @Test
  void watchesTheJavaOnlyWhileThereIsAFault() throws Exception {
    project.addCompileSourceRoot(base.resolve("java").toString());
    write("specs/Heir.ddrs", "spec Heir extends Nat\nextern one(): int = acme.Ones.one");
    write("java/acme/Ones.java", "package acme; public class Ones {}");
    assertThatThrownBy(this::execute).isInstanceOf(MojoFailureException.class);
    assertThat(markers).containsExactly("Heir.ddrs 2:21 error acme.Ones has no method one");

    changed.clear();
    changed.add(base.resolve("java").toFile());
    write("java/acme/Ones.java", "package acme; public class Ones { public static int one() {} }");
    execute();
    assertThat(markers).isEmpty();

    infos.clear();
    execute();
    assertThat(infos).isEmpty();
  }

  @Test
  void regeneratesAfterAnEditToAnAdoptedTypeAndNoOther() throws Exception {
    project.addCompileSourceRoot(base.resolve("java").toString());
    write("specs/Lights.ddrs", "spec Lights\nsort Light = java acme.Light");
    write("java/acme/Light.java", "package acme; public enum Light { RED }");
    execute();
    changed.clear();
    changed.add(base.resolve("java").toFile());

    write("java/acme/Light.java", "package acme; public enum Light { RED; void dim() {} }");
    infos.clear();
    execute();
    assertThat(infos).singleElement().asString().startsWith("Up to date");

    write("java/acme/Light.java", "package acme; public enum Light { RED, AMBER }");
    infos.clear();
    execute();
    assertThat(infos).singleElement().asString().startsWith("Generated [Lights]");
    assertThat(base.resolve("out/com/example/my_numbers/lights/Lights.java"))
        .content()
        .contains("AMBER()");
  }

  /** A refresh starts another build, so one for nothing would never end. */
  @Test
  void refreshesOnlyWhatHasChanged() throws Exception {
    execute();
    assertThat(refreshed).contains(base.resolve("out").toFile());
    changed.clear();
    changed.addAll(refreshed);
    refreshed.clear();
    execute();
    assertThat(refreshed).isEmpty();
    assertThat(project.getResources()).hasSize(1);
  }

  @Test
  void onlyAddsItsFoldersIfNothingOfItsOwnHasChanged() throws Exception {
    changed.clear();
    execute();
    assertThat(project.getCompileSourceRoots()).containsExactly(base.resolve("out").toString());
    assertThat(base.resolve("out")).doesNotExist();
  }

  @Test
  void theMetadataHasEveryGoal() throws Exception {
    String metadata = "m2e/lifecycle-mapping-metadata.xml";
    assertThat(texts(metadata, "//goal"))
        .containsExactlyInAnyOrderElementsOf(texts("maven/plugin.xml", "//mojo/goal"));
    assertThat(texts(metadata, "//*[action/execute/runOnIncremental = 'true']//goal"))
        .containsExactly("generate", "test-generate");
  }

  @Test
  void everyParameterIsDescribedForEditorsAndInTheManual() throws Exception {
    String parameters = "//mojo[goal != 'help']//parameter[editable = 'true']";
    assertThat(texts("maven/plugin.xml", parameters + "[not(string(description))]/name")).isEmpty();
    String manual = Files.readString(Path.of("../docs/plugin.md"));
    assertThat(texts("maven/plugin.xml", parameters + "/name"))
        .contains("includes")
        .allSatisfy(name -> assertThat(manual).contains("\n| `" + name + "` |"));
  }

  private static List<String> texts(String file, String path) throws Exception {
    File xml = new File("target/classes/META-INF", file);
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                    path,
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml),
                    XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
