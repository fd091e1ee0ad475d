package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Ddrs;
import org.ddrs.benchmarks.peers.Launcher;

/** The {@code ddrs} command. */
record DdrsCommand(Launcher launcher, List<String> command) {
  /** The same command, with one pass of the optimiser turned off. */
  DdrsCommand without(String pass) {
    String options = System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", "");
    List<String> changed = new ArrayList<>(List.of("env"));
    changed.add("JAVA_TOOL_OPTIONS=" + (options + " -Dddrs.passes.off=" + pass).strip());
    changed.addAll(command);
    return new DdrsCommand(launcher, changed);
  }

  Launcher.Run run(String... arguments) throws IOException {
    return launcher.run(Stream.concat(command.stream(), Stream.of(arguments)).toList());
  }

  Launcher.Run generate(String spec, Path folder) throws IOException {
    return run("generate", spec, "--rules", "--proofs", "off", "-o", folder.toString());
  }

  /** The engine whose code this command generates. */
  Ddrs engine(String name) {
    return new Ddrs(name, launcher, (file, folder) -> generate(file.toString(), folder));
  }
}
