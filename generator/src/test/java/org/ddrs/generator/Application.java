package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A folder with an application's Java sources and its specs. */
record Application(Path folder) {
  Path sources() {
    return folder.resolve("java");
  }

  /** Writes a class of the package {@code acme}, which imports all of {@code java.util}. */
  Application java(String name, String text) throws IOException {
    write("java/acme/" + name + ".java", "package acme; import java.util.*; " + text);
    return this;
  }

  Path write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    return Files.writeString(folder.resolve(file), text);
  }

  /** Saves a spec under its name. */
  Path spec(String text) throws IOException {
    return write(text.split("\\s+", 3)[1] + ".ddrs", text);
  }

  /** Reads a spec against the sources, and any jars or folders. */
  RewriteSystem read(String text, Path... classPath) throws IOException, DdrsException {
    List<String> spec = List.of(spec(text).toString());
    return Specs.read(spec, spec, loader(classPath), List.of(sources())).get(0);
  }

  static URLClassLoader loader(Path... classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** Compiles all the sources with some further flags, and gives the folder of the classes. */
  Path compile(String... flags) throws IOException {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of(flags));
    arguments.addAll(List.of("-proc:none", "-d", classes.toString()));
    try (Stream<Path> files = Files.walk(sources())) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    run("javac", arguments.toArray(String[]::new));
    return classes;
  }

  static void run(String tool, String... arguments) {
    StringWriter messages = new StringWriter();
    PrintWriter out = new PrintWriter(messages);
    int status = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments);
    assertThat(status).as(messages.toString()).isZero();
  }
}
