package org.ddrs.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.passes.Pipeline;

/**
 * The system properties with which a developer of ddrs turns passes off, and dumps the IR after
 * each. They are not API.
 */
final class PassSwitches {
  private static final String OFF = "ddrs.passes.off";
  private static final String DUMP = "ddrs.passes.dump";

  /** The IR after each pass that has run, by the name of its file. */
  private final Map<String, String> dumps = new LinkedHashMap<>();

  static boolean areSet() {
    return System.getProperty(OFF) != null || System.getProperty(DUMP) != null;
  }

  /** Reads a list of names with commas between them, or the word "all". */
  static Set<String> off() throws DdrsException {
    Set<String> off = new HashSet<>();
    for (String name : System.getProperty(OFF, "").strip().split(" *, *", -1)) {
      if (!name.isEmpty() && !name.equals("all") && !Pipeline.names().contains(name)) {
        throw DdrsException.of(
            "%s names %s, but the passes are %s"
                .formatted(OFF, name, String.join(", ", Pipeline.names())));
      }
      off.addAll(name.equals("all") ? Pipeline.names() : List.of(name));
    }
    return off;
  }

  void record(String pass, Program program) {
    if (System.getProperty(DUMP) != null) {
      // The stages start again if they need a deeper stack.
      if (pass.equals(Pipeline.LOWER)) {
        dumps.clear();
      }
      dumps.put("%02d-%s.ir".formatted(dumps.size(), pass), IrPrinter.print(program));
    }
  }

  /** Writes what was recorded to a new folder, whose name starts with that of a spec's package. */
  void dump(String packageName) throws DdrsException {
    if (dumps.isEmpty()) {
      return;
    }
    try {
      Path parent = Files.createDirectories(Path.of(System.getProperty(DUMP)));
      Path folder = parent.resolve(packageName);
      for (int number = 2; Files.exists(folder); number++) {
        folder = parent.resolve(packageName + "-" + number);
      }
      Files.createDirectory(folder);
      for (Map.Entry<String, String> dump : dumps.entrySet()) {
        Files.writeString(folder.resolve(dump.getKey()), dump.getValue());
      }
    } catch (IOException e) {
      throw DdrsException.of(e);
    }
  }
}
