package org.ddrs.generator.internal.back.run;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;

/** Puts classes that are in memory at the front of the compiler's class path. */
final class GivenClasses extends ForwardingJavaFileManager<JavaFileManager> {
  private final Map<String, byte[]> classes;

  GivenClasses(JavaFileManager files, Map<String, byte[]> classes) {
    super(files);
    this.classes = classes;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    if (location == StandardLocation.CLASS_PATH && kinds.contains(JavaFileObject.Kind.CLASS)) {
      classes.forEach(
          (name, bytes) -> {
            if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
              files.add(new Given(name, bytes));
            }
          });
    }
    super.list(location, packageName, kinds, recurse).forEach(files::add);
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Given given ? given.className : super.inferBinaryName(location, file);
  }

  private static final class Given extends SimpleJavaFileObject {
    private final String className;
    private final byte[] bytes;

    Given(String className, byte[] bytes) {
      super(URI.create("memory:///" + className + Kind.CLASS.extension), Kind.CLASS);
      this.className = className;
      this.bytes = bytes;
    }

    @Override
    public InputStream openInputStream() {
      return new ByteArrayInputStream(bytes);
    }
  }
}
