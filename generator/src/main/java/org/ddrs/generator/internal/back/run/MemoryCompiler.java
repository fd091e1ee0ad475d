package org.ddrs.generator.internal.back.run;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.ddrs.runtime.Node;

/** Compiles sources with the JDK's compiler, against the runtime, into memory. */
public final class MemoryCompiler {
  private MemoryCompiler() {}

  public static boolean isAvailable() {
    return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
  }

  /**
   * Takes the text of each file by its path, and gives the bytes of each class by its name.
   *
   * @throws IllegalStateException with the compiler's messages, if it fails
   */
  public static Map<String, byte[]> compile(Map<String, String> sources, List<String> options) {
    return compile(sources, options, List.of());
  }

  /** The same, with more jars and folders after the runtime. Sources in them are not read. */
  public static Map<String, byte[]> compile(
      Map<String, String> sources, List<String> options, List<File> classPath) {
    return compile(sources, options, classPath, Map.of());
  }

  /** The same, with the bytes of some classes by their names, which come before the class path. */
  public static Map<String, byte[]> compile(
      Map<String, String> sources,
      List<String> options,
      List<File> classPath,
      Map<String, byte[]> given) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> arguments = new ArrayList<>(List.of("-proc:none"));
    arguments.addAll(options);
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach((path, text) -> files.add(new Source(path, text)));
    StringWriter messages = new StringWriter();
    StandardJavaFileManager standard = compiler.getStandardFileManager(null, Locale.ROOT, null);
    try (Output output = new Output(standard)) {
      standard.setLocation(
          StandardLocation.CLASS_PATH,
          Stream.concat(Stream.of(location(Node.class).toFile()), classPath.stream()).toList());
      standard.setLocation(StandardLocation.SOURCE_PATH, List.of());
      if (!compiler
          .getTask(messages, new GivenClasses(output, given), null, arguments, null, files)
          .call()) {
        throw new IllegalStateException("generated code does not compile:\n" + messages);
      }
      return output.classes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A loader for compiled classes. They share the generator's own copy of the runtime. */
  public static ClassLoader load(Map<String, byte[]> classes) {
    return load(classes, Node.class.getClassLoader());
  }

  /** The same, for code that calls classes of the user's. Those cannot hide the runtime. */
  public static ClassLoader load(Map<String, byte[]> classes, ClassLoader user) {
    return new ClassLoader(ClassLoader.getPlatformClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
          boolean isOwn =
              name.startsWith(Node.class.getPackageName() + ".")
                  || name.equals(Polls.class.getName());
          return Class.forName(name, false, isOwn ? Polls.class.getClassLoader() : user);
        }
        return defineClass(name, bytes, 0, bytes.length);
      }
    };
  }

  /** The jar or folder that a class comes from. */
  public static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String path, String text) {
      super(URI.create("memory:///" + path), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  static final class Output extends ForwardingJavaFileManager<StandardJavaFileManager> {
    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    Output(StandardJavaFileManager files) {
      super(files);
    }

    Map<String, byte[]> classes() {
      Map<String, byte[]> written = new TreeMap<>();
      classes.forEach((name, bytes) -> written.put(name, bytes.toByteArray()));
      return written;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///" + name + kind.extension), kind) {
        @Override
        public OutputStream openOutputStream() {
          return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
        }
      };
    }
  }
}
