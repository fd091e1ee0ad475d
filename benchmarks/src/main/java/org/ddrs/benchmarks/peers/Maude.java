package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.MaudeWriter;

/** Runs the module that {@code ddrs export} writes. Maude times its own reductions. */
final class Maude implements Peer {
  private static final Tool MAUDE = new Tool("maude", "--version", "maude");
  private static final Pattern REAL_TIME = Pattern.compile("^rewrites: .*\\((\\d+)ms real\\)");

  /** Maude reports whole milliseconds. */
  private static final double TICK = 1e-3;

  /** Takes the module, and the definition of {@code ddrsRound}, which gives a list of results. */
  private static final String TIMER =
      """
      set include BOOL off .
      fmod DDRS-TIMER is protecting %s .
        sort DdrsList .
        op ddrsEnd : -> DdrsList [ctor] .
        op ddrsMore : DdrsList -> DdrsList [ctor] .
        op ddrsThen : Universal DdrsList -> DdrsList [ctor poly (1)] .
        ops ddrsRound ddrsDrop : DdrsList -> DdrsList .
        op ddrsRounds : DdrsList DdrsList DdrsList -> DdrsList .
        vars DdrsL DdrsN DdrsR : DdrsList .
        eq ddrsRounds(ddrsEnd, DdrsL, DdrsR) = DdrsR .
        eq ddrsRounds(ddrsMore(DdrsN), DdrsL, DdrsR) = ddrsRounds(DdrsN, DdrsL, ddrsRound(DdrsL)) .
        eq ddrsDrop(DdrsR) = ddrsEnd .
      %s
      endfm
      set show stats on .
      """;

  /** Takes the sort and the operator. */
  private static final String CALLS =
      """
      op ddrsCall : %1$s %1$s DdrsList -> DdrsList [ctor] .
      vars DdrsX DdrsY : %1$s .
      eq ddrsRound(ddrsEnd) = ddrsEnd .
      eq ddrsRound(ddrsCall(DdrsX, DdrsY, DdrsL)) = ddrsThen(%2$s(DdrsX, DdrsY), ddrsRound(DdrsL)) .
      """;

  /** One evaluation applies {@code ddrsRound} to the argument so many times. */
  private record Work(Rules rules, String definitions, String argument, int rounds) {
    String term(int evaluations) {
      int count = rounds * evaluations;
      String counter = "ddrsMore(".repeat(count) + "ddrsEnd" + ")".repeat(count);
      return "ddrsRounds(" + counter + ", " + argument + ", ddrsEnd)";
    }
  }

  private final Launcher launcher;

  Maude(Launcher launcher) {
    this.launcher = launcher;
  }

  @Override
  public String name() {
    return "Maude";
  }

  @Override
  public List<Tool> tools() {
    return List.of(MAUDE);
  }

  @Override
  public String description() throws IOException {
    return MAUDE.version(launcher);
  }

  @Override
  public Program evaluator(Task task) throws IOException {
    StringBuilder text = new StringBuilder(module(task.rules()));
    task.terms().forEach(term -> text.append("reduce " + term.text(task.rules()::name) + " .\n"));
    return program(task.rules(), text.toString());
  }

  /** Each term has an equation of its own, since Maude shares the subterms within one. */
  @Override
  public Timing time(Task task, double enough, double limit) throws IOException {
    StringBuilder text = new StringBuilder("eq ddrsRound(ddrsEnd) = ddrsTerm0 .\n");
    int count = task.terms().size();
    for (int i = 0; i < count; i++) {
      String term = task.terms().get(i).text(task.rules()::name);
      String rest = i + 1 < count ? "ddrsTerm" + (i + 1) : "ddrsEnd";
      text.append(
          "op ddrsTerm%1$d : -> DdrsList .\neq ddrsTerm%1$d = ddrsThen(%2$s, %3$s) .\n"
              .formatted(i, term, rest));
    }
    return time(new Work(task.rules(), text.toString(), "ddrsEnd", 1), limit);
  }

  @Override
  public Timing time(Batch batch, double limit) throws IOException {
    Rules rules = batch.rules();
    StringBuilder calls = new StringBuilder();
    List<String> operands = batch.operands().stream().map(term -> term.text(rules::name)).toList();
    for (int i = 0; i < operands.size(); i += 2) {
      calls.append("ddrsCall(" + operands.get(i) + ", " + operands.get(i + 1) + ", ");
    }
    calls.append("ddrsEnd").append(")".repeat(operands.size() / 2));
    String round = CALLS.formatted(batch.operator().sort().name(), rules.name(batch.operator()));
    return time(new Work(rules, round, calls.toString(), batch.rounds()), limit);
  }

  /** A module cannot read the clock. So a first process tells how often the second must repeat. */
  private Timing time(Work work, double limit) throws IOException {
    String module = module(work.rules());
    String name = module.replaceFirst("(?s).*\nfmod (\\S+).*", "$1");
    String modules = module + TIMER.formatted(name, work.definitions());
    Program once = program(work.rules(), modules + "reduce " + work.term(1) + " .\n");
    Launcher.Run run = launcher.run(once.command(), limit + Schedule.LONG);
    String digest = once.digest(run);
    double first = Math.max(TICK, seconds(run, 1).get(0));
    if (first > Schedule.LONG) {
      return new Timing(digest, List.of(first));
    }
    int evaluations = (int) Math.ceil(Schedule.ITERATION / first);
    int iterations = (int) Math.min(Schedule.MEASURED, Math.ceil(Schedule.LONG / first));
    String reductions = ("reduce ddrsDrop(" + work.term(evaluations) + ") .\n").repeat(iterations);
    List<String> command = program(work.rules(), modules + reductions).command();
    return new Timing(
        digest, seconds(launcher.run(command, Schedule.allowance(limit)), evaluations));
  }

  private static String module(Rules rules) {
    return "set show command off .\nset show stats off .\n"
        + MaudeWriter.write(rules.spec(), List.of());
  }

  private Program program(Rules rules, String text) throws IOException {
    Path file = launcher.write("main.maude", text + "quit\n");
    Map<String, String> spellings = new HashMap<>(Map.of("ddrsThen", "", "ddrsEnd", ""));
    spellings.putAll(rules.spellings());
    return new Program(
        Launcher.withLargeStack(
            List.of("maude", "-no-banner", "-no-advise", "-no-wrap", "-batch", file.toString())),
        0,
        line ->
            line.startsWith("result ")
                ? Optional.of(line.substring(line.indexOf(": ") + 2))
                : Optional.empty(),
        spellings);
  }

  /** The time for one evaluation, from each reduction. */
  private static List<Double> seconds(Launcher.Run run, int evaluations) throws IOException {
    try (Stream<String> lines = Files.lines(run.output())) {
      List<Double> times =
          lines
              .filter(line -> line.startsWith("rewrites: "))
              .flatMap(line -> REAL_TIME.matcher(line).results())
              .map(time -> Math.max(1, Long.parseLong(time.group(1))) * TICK / evaluations)
              .toList();
      if (times.isEmpty()) {
        throw Launcher.failure("no times", run.errors());
      }
      return times;
    }
  }
}
