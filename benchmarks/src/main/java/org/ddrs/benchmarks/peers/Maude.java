package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.MaudeWriter;

/** Runs the module that {@code ddrs export} writes. Maude times its own reductions. */
final class Maude implements Peer {
  private static final Pattern REAL_TIME = Pattern.compile("^rewrites: .*\\((\\d+)ms real\\)");
  private static final String OWN_SORT = "DdrsCalls";

  /** Takes the module, the sort and the operator. Arguments are reduced first, and then dropped. */
  private static final String TIMER =
      """
      set include BOOL off .
      fmod DDRS-TIMER is protecting %1$s .
        sort DdrsCalls .
        op ddrsEnd : -> DdrsCalls [ctor] .
        op ddrsMore : DdrsCalls -> DdrsCalls [ctor] .
        op ddrsCall : %2$s %2$s DdrsCalls -> DdrsCalls [ctor] .
        op ddrsRound : DdrsCalls -> DdrsCalls .
        op ddrsNext : %2$s DdrsCalls -> DdrsCalls .
        op ddrsRounds : DdrsCalls DdrsCalls DdrsCalls -> DdrsCalls .
        vars DdrsX DdrsY : %2$s . vars DdrsL DdrsN : DdrsCalls .
        eq ddrsRound(ddrsEnd) = ddrsEnd .
        eq ddrsRound(ddrsCall(DdrsX, DdrsY, DdrsL)) = ddrsNext(%3$s(DdrsX, DdrsY), DdrsL) .
        eq ddrsNext(DdrsX, DdrsL) = ddrsRound(DdrsL) .
        eq ddrsRounds(ddrsEnd, DdrsL, ddrsEnd) = ddrsEnd .
        eq ddrsRounds(ddrsMore(DdrsN), DdrsL, ddrsEnd) = ddrsRounds(DdrsN, DdrsL, ddrsRound(DdrsL)) .
      endfm
      set show stats on .
      """;

  private final Launcher launcher;

  Maude(Launcher launcher) {
    this.launcher = launcher;
  }

  @Override
  public String name() {
    return "Maude";
  }

  @Override
  public Tool tool() {
    return new Tool("maude", "--version", "maude");
  }

  @Override
  public Program evaluator(Rules rules, List<Prefix> terms) throws IOException {
    StringBuilder text = module(rules);
    terms.forEach(term -> text.append("reduce ").append(term.text(rules::name)).append(" .\n"));
    return program(rules, text);
  }

  @Override
  public Program timer(Rules rules, Batch batch) throws IOException {
    StringBuilder text = module(rules);
    String module = text.toString().replaceFirst("(?s).*\nfmod (\\S+).*", "$1");
    String operator = rules.name(batch.operator());
    StringBuilder calls = new StringBuilder();
    List<String> operands = batch.operands().stream().map(term -> term.text(rules::name)).toList();
    for (int i = 0; i < operands.size(); i += 2) {
      String both = operands.get(i) + ", " + operands.get(i + 1);
      text.append("reduce %s(%s) .\n".formatted(operator, both));
      calls.append("ddrsCall(").append(both).append(", ");
    }
    calls.append("ddrsEnd").append(")".repeat(operands.size() / 2));
    String rounds = "ddrsMore(".repeat(batch.rounds()) + "ddrsEnd" + ")".repeat(batch.rounds());
    text.append(TIMER.formatted(module, batch.operator().operator().sort().name(), operator))
        .append(
            "reduce ddrsRounds(%s, %s, ddrsEnd) .\n"
                .formatted(rounds, calls)
                .repeat(Batch.WARM_UP + Batch.MEASURED));
    return program(rules, text);
  }

  private static StringBuilder module(Rules rules) {
    return new StringBuilder("set show command off .\nset show stats off .\n")
        .append(MaudeWriter.write(rules.spec(), List.of()));
  }

  private Program program(Rules rules, StringBuilder text) throws IOException {
    Path file = launcher.write("main.maude", text.append("quit\n").toString());
    return new Program(
        Launcher.withLargeStack(
            List.of("maude", "-no-banner", "-no-advise", "-no-wrap", "-batch", file.toString())),
        0,
        line ->
            line.startsWith("result ") && !line.startsWith("result " + OWN_SORT)
                ? Optional.of(line.substring(line.indexOf(": ") + 2))
                : Optional.empty(),
        rules.byName());
  }

  @Override
  public List<Double> iterations(Launcher.Run run) throws IOException {
    try (Stream<String> lines = Files.lines(run.output())) {
      return lines
          .filter(line -> line.startsWith("rewrites: "))
          .flatMap(line -> REAL_TIME.matcher(line).results())
          .map(time -> Long.parseLong(time.group(1)) / 1e3)
          .toList();
    }
  }
}
