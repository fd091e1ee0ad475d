package org.ddrs.testkit;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Checks the jar that a module has built, as its users get it. */
public abstract class JarContract {
  private final Path jar = Path.of(requireNonNull(System.getProperty("view.jar")));

  @Test
  void needsOnlyJavaBase() {
    assertThat(tool("jdeps", "--print-module-deps", jar.toString()).strip()).isEqualTo("java.base");
  }

  /** Its name is the one that Java would derive from the file's, with a descriptor or without. */
  @Test
  void isAModuleThatExportsEveryPackage() {
    ModuleDescriptor module = ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    assertThat(jar.getFileName().toString()).startsWith(module.name().replace('.', '-') + "-");
    if (!module.isAutomatic()) {
      assertThat(module.exports())
          .extracting(ModuleDescriptor.Exports::source)
          .containsExactlyInAnyOrderElementsOf(module.packages());
    }
  }

  /** This module's pom and its ancestors are all that a user's build reads. */
  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "../pom.xml", "../../pom.xml"})
  void passesOnNoDependency(String pom) throws Exception {
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new File(pom));
    String others =
        "count((/project | //profile)/dependencies/dependency[not(scope = 'test' or scope = 'provided')])";
    assertThat(XPathFactory.newInstance().newXPath().evaluate(others, document)).isEqualTo("0");
  }

  @Test
  void packsItsSpecs() throws IOException {
    try (JarFile file = new JarFile(jar.toFile());
        Stream<Path> specs = Files.list(Path.of("src/main/ddrs"))) {
      for (Path spec : specs.toList()) {
        JarEntry entry = file.getJarEntry("META-INF/ddrs/" + spec.getFileName());
        assertThat(entry).as(spec.toString()).isNotNull();
        assertThat(file.getInputStream(entry)).hasBinaryContent(Files.readAllBytes(spec));
      }
    }
  }

  /**
   * Compiles the body of a {@code main} method against the jar alone, runs it in a JVM with no
   * flags, and gives the lines that it prints.
   */
  protected final List<String> run(Path folder, String importedPackage, String body)
      throws IOException, InterruptedException {
    Path source =
        Files.writeString(
            folder.resolve("Program.java"),
            "import %s.*; class Program { public static void main(String[] a) { %s } }"
                .formatted(importedPackage, body));
    tool("javac", "-classpath", jar.toString(), source.toString());
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-classpath", jar + File.pathSeparator + folder, "Program")
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output.lines().toList();
  }

  private static String tool(String name, String... arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, arguments);
    assertThat(status).as(output.toString()).isZero();
    return output.toString();
  }
}
