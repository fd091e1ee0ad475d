package org.ddrs.generator.internal.front.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.ddrs.runtime.Suggestion;
import org.jspecify.annotations.Nullable;

/** A place that holds a spec. Two origins are equal if they are the same file. */
public sealed interface Origin {
  /** Where jars keep their specs. */
  String PACKED = "META-INF/ddrs/";

  String EXTENSION = ".ddrs";

  /** The name that diagnostics use. */
  String name();

  InputStream open() throws IOException;

  /** A file, named as the user named it. */
  record Local(Path path) implements Origin {
    @Override
    public String name() {
      return path.toString();
    }

    @Override
    public InputStream open() throws IOException {
      if (Files.isDirectory(path)) {
        throw new FileSystemException(name(), null, "is a folder, not a spec file");
      }
      try {
        return Files.newInputStream(path);
      } catch (NoSuchFileException e) {
        String meant =
            Suggestion.of(String.valueOf(path.getFileName()), Catalogue.filesBeside(path));
        throw new NoSuchFileException(name(), null, meant);
      }
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Local local && absolute().equals(local.absolute());
    }

    @Override
    public int hashCode() {
      return absolute().hashCode();
    }

    private Path absolute() {
      return path.toAbsolutePath().normalize();
    }
  }

  /** A spec packed in a jar or class folder. */
  record Packed(ClassLoader classPath, String name) implements Origin {
    @Override
    public InputStream open() throws IOException {
      InputStream input = classPath.getResourceAsStream(PACKED + name);
      if (input == null) {
        throw new NoSuchFileException(name);
      }
      return input;
    }
  }
}
