package org.ddrs.generator.internal.back.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.ddrs.runtime.Node;
import org.jspecify.annotations.Nullable;

/**
 * The application's sources, compiled in memory, in front of its class path. One loader has both,
 * so that a compiled class that names one of the sources gets that, and no older copy.
 */
public final class ApplicationClasses extends URLClassLoader {
  /** What came of a compilation. It has classes only if it has no errors. */
  public record Result(
      Map<String, byte[]> classes, List<Diagnostic<? extends JavaFileObject>> errors) {}

  private final Map<String, byte[]> classes;

  /** Takes the bytes of each class by its name. */
  public ApplicationClasses(Map<String, byte[]> classes, List<File> classPath) {
    super(
        classPath.stream().map(ApplicationClasses::url).toArray(URL[]::new),
        getPlatformClassLoader());
    this.classes = classes;
  }

  private static URL url(File entry) {
    try {
      return entry.toURI().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The classes that a loader has in memory, if it is one of these. */
  public static Map<String, byte[]> of(ClassLoader loader) {
    return loader instanceof ApplicationClasses own ? own.classes : Map.of();
  }

  /**
   * Compiles some files, and the sources that they need, with no annotation processing.
   *
   * @param generated the text of further files, by their paths, which may use the runtime
   */
  public static Result compile(
      List<Path> files, Map<String, String> generated, List<Path> roots, List<File> classPath) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(messages, Locale.ROOT, StandardCharsets.UTF_8);
    try (MemoryCompiler.Output output = new MemoryCompiler.Output(standard)) {
      File runtime = MemoryCompiler.location(Node.class).toFile();
      standard.setLocation(
          StandardLocation.CLASS_PATH,
          Stream.concat(classPath.stream(), Stream.of(runtime)).toList());
      standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, roots);
      List<JavaFileObject> units = new ArrayList<>();
      standard.getJavaFileObjectsFromPaths(files).forEach(units::add);
      generated.forEach((path, text) -> units.add(new MemoryCompiler.Source(path, text)));
      List<String> flags = List.of("-proc:none", "-Xprefer:source", "-Xmaxerrs", "10000");
      compiler
          .getTask(Writer.nullWriter(), new NoModule(output), messages, flags, null, units)
          .call();
      return new Result(
          output.classes(),
          messages.getDiagnostics().stream()
              .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes != null) {
      return defineClass(name, bytes, 0, bytes.length);
    }
    return name.startsWith(Node.class.getPackageName() + ".")
        ? Class.forName(name, false, Node.class.getClassLoader())
        : super.findClass(name);
  }

  /** Hides a {@code module-info.java}, with which javac would look on no class path. */
  private static final class NoModule extends ForwardingJavaFileManager<JavaFileManager> {
    NoModule(JavaFileManager files) {
      super(files);
    }

    @Override
    public @Nullable JavaFileObject getJavaFileForInput(
        Location location, String name, JavaFileObject.Kind kind) throws IOException {
      return location == StandardLocation.SOURCE_PATH && name.equals("module-info")
          ? null
          : super.getJavaFileForInput(location, name, kind);
    }
  }
}
