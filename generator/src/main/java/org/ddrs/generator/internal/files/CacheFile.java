package org.ddrs.generator.internal.files;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.runtime.Node;

/**
 * One entry of a cache: a gzip file that starts with the whole key that it was made for. It only
 * saves time, so a damaged entry is a miss, and one that cannot be written is left out.
 */
public final class CacheFile {
  /** A kind of entry, and how many are kept. Beyond that number, the oldest are deleted. */
  public enum Kind {
    CLASSES("ddrs-", 200),
    VERDICTS("ddrs-verdicts-", 2000);

    private final String prefix;
    private final int limit;

    Kind(String prefix, int limit) {
      this.prefix = prefix;
      this.limit = limit;
    }
  }

  private static final String BUILD =
      Runtime.version() + "\n" + identify(CacheFile.class) + identify(Node.class);

  private final Kind kind;
  private final Path file;
  private final byte[] key;

  /** The entry for an input. The key also names the build of ddrs and the version of Java. */
  public CacheFile(Path folder, Kind kind, String input) {
    String whole = BUILD + input;
    this.kind = kind;
    this.key = whole.getBytes(StandardCharsets.UTF_8);
    this.file = folder.resolve(kind.prefix + HexFormat.of().toHexDigits(whole.hashCode()) + ".gz");
  }

  /** Identifies a class's jar or folder by size and date, since all snapshots have one version. */
  private static String identify(Class<?> type) {
    File location = MemoryCompiler.location(type).toFile();
    return location + " " + location.length() + " " + lastChange(location) + "\n";
  }

  private static long lastChange(File location) {
    return Stream.ofNullable(location.listFiles())
        .flatMap(Stream::of)
        .mapToLong(CacheFile::lastChange)
        .reduce(location.lastModified(), Math::max);
  }

  public Optional<byte[]> read() {
    try (InputStream zipped =
        new GZIPInputStream(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      // Reading to the end verifies gzip's checksum, so the length below can be trusted.
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(zipped.readAllBytes()));
      return in.readInt() == key.length && Arrays.equals(in.readNBytes(key.length), key)
          ? Optional.of(in.readAllBytes())
          : Optional.empty();
    } catch (IOException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Replaces the entry atomically, since other processes may be reading or writing it. */
  public void write(byte[] content) {
    Path folder = requireNonNull(file.getParent());
    boolean isNew = !Files.exists(file);
    try (Journal journal = new Journal()) {
      journal.createFolders(folder);
      // createTempFile makes a file that only its owner can write to.
      Path temporary = journal.created(Files.createTempFile(folder, "ddrs-", ".tmp"));
      write(content, temporary);
      journal.move(temporary, file);
      journal.commit();
      if (isNew) {
        trim(folder);
      }
    } catch (IOException ignored) {
      // The next run does the work again.
    }
  }

  private void write(byte[] content, Path target) throws IOException {
    try (OutputStream plain = Files.newOutputStream(target);
        DataOutputStream out = new DataOutputStream(new GZIPOutputStream(plain))) {
      out.writeInt(key.length);
      out.write(key);
      out.write(content);
    }
  }

  private void trim(Path folder) throws IOException {
    String entries = kind.prefix + "[0-9a-f]".repeat(8) + ".gz";
    Map<Path, FileTime> written = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, entries)) {
      for (Path each : files) {
        written.put(each, Files.getLastModifiedTime(each));
      }
    }
    Comparator<Path> newestFirst = Comparator.comparing(written::get, Comparator.reverseOrder());
    for (Path old : written.keySet().stream().sorted(newestFirst).skip(kind.limit).toList()) {
      Files.deleteIfExists(old);
    }
  }
}
