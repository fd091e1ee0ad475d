package org.ddrs.generator.internal.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Keeps a compiled normaliser in a {@link CacheFile}, or packs it for a jar. */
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
    try {
      file.write(encode(classes));
    } catch (IOException ignored) {
      // A name is too long to be kept, so the next run compiles again.
    }
  }

  private static byte[] encode(Classes classes) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(content)) {
      out.writeUTF(classes.main());
      out.writeBoolean(classes.isMetered());
      for (Map.Entry<String, byte[]> each : classes.bytes().entrySet()) {
        out.writeUTF(each.getKey());
        out.writeInt(each.getValue().length);
        out.write(each.getValue());
      }
    }
    return content.toByteArray();
  }

  /** The bytes of a resource that has the classes, after the input that they were compiled from. */
  public static byte[] pack(Classes classes, String input) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    content.write(key(input));
    content.write(encode(classes));
    return content.toByteArray();
  }

  /** Reads such a resource, if it is for this input. */
  public static Optional<Classes> unpack(InputStream packed, String input) throws IOException {
    byte[] key = key(input);
    return Arrays.equals(packed.readNBytes(key.length), key)
        ? Optional.of(decode(packed.readAllBytes()))
        : Optional.empty();
  }

  /** It starts with the length, so that no key is the start of another. */
  private static byte[] key(String input) {
    return String.join(" ", String.valueOf(input.length()), input).getBytes(StandardCharsets.UTF_8);
  }
}
