package org.ddrs.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Translates rules to a functional language, and compiles each distinct program once. */
final class CompiledPeer implements Peer {
  private record Executable(Path file, double compileSeconds) {}

  private final Language language;
  private final Launcher launcher;
  private final Map<String, Executable> executables = new HashMap<>();

  CompiledPeer(Language language, Launcher launcher) {
    this.language = language;
    this.launcher = launcher;
  }

  @Override
  public String name() {
    return language.name();
  }

  @Override
  public Tool tool() {
    return language.tool();
  }

  @Override
  public Program evaluator(Rules rules, List<Prefix> terms) throws IOException {
    Stream<Integer> input =
        terms.stream()
            .flatMap(
                term -> Stream.concat(Stream.of(rules.number(term.sort())), numbers(rules, term)));
    return program(rules, language.evaluator(rules), Stream.concat(Stream.of(terms.size()), input));
  }

  @Override
  public Program timer(Rules rules, Batch batch) throws IOException {
    return program(
        rules,
        language.timer(rules, batch.operator()),
        Stream.concat(
            Stream.of(batch.rounds(), batch.operands().size() / 2),
            batch.operands().stream().flatMap(term -> numbers(rules, term))));
  }

  private static Stream<Integer> numbers(Rules rules, Prefix term) {
    return term.symbols().stream().map(rules::number);
  }

  private Program program(Rules rules, String main, Stream<Integer> input) throws IOException {
    String text = language.library(rules, new Functions(rules, language).all()) + main;
    Executable executable = executables.get(text);
    if (executable == null) {
      Path source = launcher.write(language.fileName(), text);
      Path file = source.resolveSibling("main");
      double seconds =
          launcher.run(Launcher.withLargeStack(language.compile(source, file))).seconds();
      executable = new Executable(file, seconds);
      executables.put(text, executable);
    }
    Path numbers =
        launcher.write("input", input.map(number -> number + " ").collect(Collectors.joining()));
    return new Program(
        Launcher.withLargeStack(List.of(executable.file().toString(), numbers.toString())),
        executable.compileSeconds(),
        Optional::of,
        rules.byName());
  }

  @Override
  public List<Double> iterations(Launcher.Run run) throws IOException {
    return Files.readAllLines(run.errors()).stream().map(Double::valueOf).toList();
  }
}
