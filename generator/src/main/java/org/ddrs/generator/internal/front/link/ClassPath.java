package org.ddrs.generator.internal.front.link;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Where the classes are that a spec may name.
 *
 * @param sourceRoots folders of Java sources, which win over compiled classes of the same name
 */
public record ClassPath(ClassLoader loader, List<Path> sourceRoots) {
  /** The jars and folders of the loader and its parents, in the order in which it searches them. */
  public List<File> entries() {
    List<File> entries = new ArrayList<>();
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      entries.addAll(0, ownEntries(each).filter(ClassPath::isUsable).toList());
    }
    return entries;
  }

  private static Stream<File> ownEntries(ClassLoader loader) {
    if (loader instanceof URLClassLoader listed) {
      return Stream.of(listed.getURLs())
          .filter(url -> url.getProtocol().equals("file"))
          .map(ClassPath::file);
    }
    return loader.equals(ClassLoader.getSystemClassLoader())
        ? Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
            .map(name -> new File(name).getAbsoluteFile())
        : Stream.of();
  }

  /** A loader passes over a file that is no jar, but javac would give up. */
  private static boolean isUsable(File entry) {
    if (!entry.isFile()) {
      return entry.isDirectory();
    }
    try {
      new ZipFile(entry).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static File file(URL url) {
    try {
      return new File(url.toURI());
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(url.getPath());
    }
  }
}
