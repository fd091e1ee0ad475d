package org.ddrs.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A project of {@code src/it} between two builds, for its scripts. Paths start at its folder. */
public final class RealBuild {
  private static final String STAMPS = "stamps.txt";

  private final Path base;

  public RealBuild(File folder) {
    this.base = folder.toPath();
  }

  public String read(String file) throws IOException {
    return Files.readString(base.resolve(file));
  }

  public void write(String file, String text) throws IOException {
    Files.writeString(base.resolve(file), text);
  }

  public void replace(String file, String old, String text) throws IOException {
    assertThat(read(file)).contains(old);
    write(file, read(file).replace(old, text));
  }

  public void delete(String file) throws IOException {
    Files.delete(base.resolve(file));
  }

  /** What the last build printed. */
  public String log() throws IOException {
    String all = Files.readString(base.resolve("build.log"), StandardCharsets.ISO_8859_1);
    return all.substring(all.lastIndexOf("Scanning for projects"));
  }

  /** Nothing, if there is no such folder. */
  public List<String> list(String folder) {
    return Stream.ofNullable(base.resolve(folder).toFile().list())
        .flatMap(Stream::of)
        .sorted()
        .toList();
  }

  public List<String> entries(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(base.resolve(jar).toFile())) {
      return zip.stream().map(ZipEntry::getName).sorted().toList();
    }
  }

  /** Notes when each file in {@code target} was written. */
  public void remember() throws IOException {
    Files.write(base.resolve(STAMPS), stamps());
  }

  /** The files that have been written or deleted since then. */
  public List<String> touched() throws IOException {
    Set<String> before = new HashSet<>(Files.readAllLines(base.resolve(STAMPS)));
    Set<String> now = new HashSet<>(stamps());
    return Stream.concat(before.stream(), now.stream())
        .filter(stamp -> before.contains(stamp) != now.contains(stamp))
        .map(stamp -> stamp.substring(0, stamp.lastIndexOf(' ')))
        .distinct()
        .sorted()
        .toList();
  }

  /** The compiler's plugin writes its list of inputs in every build, so that is left out. */
  private List<String> stamps() throws IOException {
    try (Stream<Path> files = Files.walk(base.resolve("target"))) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.endsWith("inputFiles.lst"))
          .map(file -> base.relativize(file) + " " + file.toFile().lastModified())
          .toList();
    }
  }

  /** Normalises a term with a class in {@code target/classes}. */
  public String call(String type, String term) throws IOException, ReflectiveOperationException {
    URL[] classes = {base.resolve("target/classes").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, null)) {
      return loader.loadClass(type).getMethod("parse", String.class).invoke(null, term).toString();
    }
  }

  /** The lines that a program on the module path prints. */
  public List<String> run(List<String> jars, String main) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-p", String.join(File.pathSeparator, jars), "-m", main)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  /** Makes a version 99 of the plugin, which writes one class of the runtime differently. */
  public void installAs99(File repository, String version) throws IOException {
    Path versions = repository.toPath().resolve("org/ddrs/ddrs-maven-plugin");
    String old = version + "/ddrs-maven-plugin-" + version;
    Path folder = Files.createDirectories(versions.resolve("99"));
    Files.writeString(
        folder.resolve("ddrs-maven-plugin-99.pom"),
        Files.readString(versions.resolve(old + ".pom"))
            .replace("${project.version}", version)
            .replace("<packaging>", "<version>99</version><packaging>"));
    Path jar = folder.resolve("ddrs-maven-plugin-99.jar");
    Files.copy(versions.resolve(old + ".jar"), jar, StandardCopyOption.REPLACE_EXISTING);
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Path descriptor = zip.getPath("META-INF/maven/plugin.xml");
      Files.writeString(descriptor, Files.readString(descriptor).replaceFirst(version, "99"));
      Path sources = Files.createDirectory(zip.getPath("META-INF/ddrs-runtime"));
      Files.writeString(sources.resolve("Wide.java"), "// version 99");
    }
  }
}
