package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.ddrs.benchmarks.peers.Launcher;
import org.ddrs.benchmarks.peers.Peer;
import org.ddrs.benchmarks.peers.Task;
import org.ddrs.benchmarks.peers.Tool;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.Specs;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * The command behind {@code scripts/benchmark}. Tables go to standard output, progress to error.
 */
@Command(
    name = "scripts/benchmark",
    description = "Compares generated code with OCaml, GHC, plain Java and Maude.")
public final class Comparison implements Callable<Integer> {
  /** The seconds that ddrs or the fastest peer must exceed on a file of the warm set. */
  private static final double WARM_THRESHOLD = 1e-3;

  /** The translations recurse on the terms of rules. */
  private static final long STACK_BYTES = 1L << 29;

  @Mixin Options options = new Options();

  private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
  private final Journal journal =
      new Journal(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
  private final List<Table> tables = new ArrayList<>();

  private Comparison() {}

  public static void main(String[] arguments) {
    CommandLine command =
        new CommandLine(new Comparison())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  line.getErr().println("error: " + failure);
                  return 1;
                });
    Thread thread =
        new Thread(null, () -> System.exit(command.execute(arguments)), "compare", STACK_BYTES);
    thread.setUncaughtExceptionHandler(
        (failed, error) -> {
          error.printStackTrace(command.getErr());
          command.getErr().flush();
          System.exit(1);
        });
    thread.start();
  }

  @Override
  public Integer call() throws IOException, RunnerException, DdrsException {
    if (!(options.timeout > 0) || Double.isInfinite(options.timeout)) {
      journal.say("error: --timeout must be a positive number");
      return 2;
    }
    Launcher launcher = new Launcher(options.keep == null ? options.work : options.keep);
    List<Peer> peers =
        options.peers.stream().sorted().flatMap(each -> each.peers(launcher).stream()).toList();
    if (!areInstalled(peers)) {
      return 1;
    }
    List<Path> files = recFiles();
    out.println(machine(peers));
    DdrsCommand ddrs = new DdrsCommand(launcher, List.of(options.ddrs.toString()));
    if (options.sets.contains(Group.PAPER)) {
      paperSet(new PaperSet(peers, options.timeout, journal));
    }
    competition(
        new Competition(
            ddrs.engine("ddrs"),
            ddrs.without(options.without).engine("ddrs without " + options.without),
            peers,
            options.timeout,
            launcher,
            journal),
        files);
    if (options.tsv != null) {
      Files.writeString(options.tsv, Table.tsv(tables));
    }
    if (options.chart != null) {
      Files.writeString(options.chart, Chart.draw(tables));
    }
    if (options.sets.contains(Group.START_UP) && options.isChosen(Group.START_UP.toString())) {
      out.print("\n" + Table.heading(List.of(Group.START_UP.title(), "s")));
      new StartUp(launcher, ddrs)
          .measure()
          .forEach((job, seconds) -> out.print(Table.line(Stream.of(job, Figures.of(seconds)))));
    }
    journal.omissions().forEach(line -> out.print("\n" + line + "\n"));
    out.flush();
    journal.differences().forEach(line -> journal.say("error: " + line));
    return journal.differences().isEmpty() ? 0 : 1;
  }

  private boolean areInstalled(List<Peer> peers) {
    List<Tool> missing =
        Stream.concat(
                peers.stream().flatMap(peer -> peer.tools().stream()), Stream.of(Launcher.TIME))
            .distinct()
            .filter(tool -> !tool.isInstalled())
            .toList();
    for (Tool tool : missing) {
      journal.say(
          "error: %s is missing; Debian has it in the package %s"
              .formatted(tool.command(), tool.debianPackage()));
    }
    return missing.isEmpty();
  }

  private List<Path> recFiles() throws DdrsException {
    List<Path> files = new ArrayList<>();
    for (Path folder : options.folders) {
      Specs.find(folder).stream()
          .filter(file -> file.endsWith(".rec"))
          .map(Path::of)
          .filter(
              file ->
                  options.isChosen(Tasks.name(file)) || options.isChosen(Tasks.name(file) + ".rec"))
          .forEach(files::add);
    }
    return files;
  }

  private void paperSet(PaperSet set) throws IOException, RunnerException {
    List<Row> rows = new ArrayList<>();
    for (Workload workload : Workload.values()) {
      if (options.isChosen(workload.description())) {
        rows.add(journal.shown(Group.PAPER, set.measure(workload)));
      }
    }
    report(Group.PAPER, rows);
  }

  private void competition(Competition competition, List<Path> files) {
    Map<Group, Double> thresholds =
        new EnumMap<>(Map.of(Group.WARM, WARM_THRESHOLD, Group.PROCESS, options.shortest));
    thresholds.keySet().retainAll(options.sets);
    Map<Group, List<Row>> rows = new EnumMap<>(Group.class);
    Tasks tasks = new Tasks();
    for (Path file : thresholds.isEmpty() ? List.<Path>of() : files) {
      try {
        Optional<Task> task = tasks.read(file);
        if (task.isPresent()) {
          competition
              .measure(task.get(), thresholds)
              .forEach((set, row) -> rows.computeIfAbsent(set, key -> new ArrayList<>()).add(row));
        }
      } catch (IOException
          | DdrsException
          | RuntimeException
          | StackOverflowError
          | OutOfMemoryError e) {
        journal.omit(Tasks.name(file), e);
      }
    }
    rows.forEach(this::report);
  }

  private void report(Group set, List<Row> rows) {
    if (!rows.isEmpty()) {
      Table table = new Table(set, rows);
      tables.add(table);
      out.append("\n").append(table.markdown()).flush();
    }
  }

  private static String machine(List<Peer> peers) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    Set<String> parts = new LinkedHashSet<>();
    parts.add(runtime.availableProcessors() + " cores, " + System.getProperty("os.arch"));
    parts.add(
        "Java %s with a heap of up to %d MB"
            .formatted(Runtime.version(), runtime.maxMemory() >> 20));
    for (Peer peer : peers) {
      parts.add(peer.description());
    }
    return String.join(", ", parts);
  }
}
