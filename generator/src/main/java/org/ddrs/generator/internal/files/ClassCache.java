package org.ddrs.generator.internal.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps a compiled normaliser in a {@link CacheFile}. */
public final class ClassCache {
  /**
   * The bytes of each class by its name, the name of the one with {@code parse}, and whether that
   * takes a meter.
   */
  public record Classes(Map<String, byte[]> bytes, String main, boolean isMetered) {}

  private final CacheFile file;

  /** The entry for the classes that are compiled from an input. */
  public ClassCache(Path folder, String input) {
    this.file = new CacheFile(folder, CacheFile.Kind.CLASSES, input);
  }

  public Optional<Classes> read() {
    return file.read().map(ClassCache::decode);
  }

  private static Classes decode(byte[] content) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(content))) {
      String main = in.readUTF();
      boolean isMetered = in.readBoolean();
      Map<String, byte[]> bytes = new HashMap<>();
      while (in.available() > 0) {
        bytes.put(in.readUTF(), in.readNBytes(in.readInt()));
      }
      return new Classes(bytes, main, isMetered);
    } catch (IOException e) {
      throw new UncheckedIOException("the entry has passed its checksum", e);
    }
  }

  public void write(Classes classes) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(content)) {
      out.writeUTF(classes.main());
      out.writeBoolean(classes.isMetered());
      for (Map.Entry<String, byte[]> each : classes.bytes().entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(each.getValue().length);
        out.write(each.getValue());
      }
      file.write(content.toByteArray());
    } catch (IOException ignored) {
      // A name is too long to be kept, so the next run compiles again.
    }
  }
}
