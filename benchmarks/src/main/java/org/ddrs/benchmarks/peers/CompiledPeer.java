package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Compiles each distinct program of a translation once, even over several runs in one folder. */
final class CompiledPeer implements Peer {
  private final Translation translation;
  private final Launcher launcher;
  private final Builds<Path, Double> builds = new Builds<>();
  private @Nullable String description;

  CompiledPeer(Translation translation, Launcher launcher) {
    this.translation = translation;
    this.launcher = launcher;
  }

  @Override
  public String name() {
    return translation.name();
  }

  @Override
  public List<Tool> tools() {
    return translation.tools();
  }

  @Override
  public String description() throws IOException {
    if (description == null) {
      String version = tools().get(0).version(launcher);
      description = (version + " " + String.join(" ", translation.flags())).strip();
    }
    return description;
  }

  @Override
  public Program evaluator(Task task) throws IOException {
    return program(task.rules(), translation.evaluator(task.rules()), Numbers.of(task));
  }

  @Override
  public Timing time(Task task, double enough, double limit) throws IOException {
    return evaluator(task).time(launcher, enough, limit);
  }

  @Override
  public Timing time(Batch batch, double limit) throws IOException {
    Map<String, String> sources = translation.timer(batch.rules(), batch.operator());
    return program(batch.rules(), sources, Numbers.of(batch)).time(launcher, 0, limit);
  }

  private Program program(Rules rules, Map<String, String> sources, String input)
      throws IOException {
    byte[] identity = (description() + new TreeMap<>(sources)).getBytes(StandardCharsets.UTF_8);
    Path folder = launcher.lastingFolder(UUID.nameUUIDFromBytes(identity).toString());
    double seconds = builds.get(folder, () -> compile(sources, folder));
    List<String> command = new ArrayList<>(translation.command(folder));
    command.add(launcher.write("numbers", input).toString());
    return new Program(command, seconds, Optional::of, rules.spellings());
  }

  /** The file with the compiler's time is written last, and so marks a finished build. */
  private double compile(Map<String, String> sources, Path folder) throws IOException {
    Path mark = folder.resolve("seconds");
    if (!Files.exists(mark)) {
      for (Map.Entry<String, String> source : sources.entrySet()) {
        Files.writeString(folder.resolve(source.getKey()), source.getValue());
      }
      double seconds = 0;
      for (List<String> command : translation.compile(folder)) {
        seconds += launcher.run(Launcher.withLargeStack(command)).seconds();
      }
      Files.writeString(mark, Double.toString(seconds));
    }
    return Double.parseDouble(Files.readString(mark));
  }
}
