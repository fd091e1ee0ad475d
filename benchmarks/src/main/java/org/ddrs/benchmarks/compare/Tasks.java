package org.ddrs.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.benchmarks.peers.Prefix;
import org.ddrs.benchmarks.peers.Rules;
import org.ddrs.benchmarks.peers.Task;
import org.ddrs.generator.DdrsException;
import org.ddrs.generator.internal.front.foreign.RecReader;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;

/** Reads REC files. Those with the same rules get the same source, and so are compiled once. */
final class Tasks {
  private record Source(Path file, Rules rules) {}

  private final Map<List<String>, Source> sources = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();

  static String name(Path file) {
    return file.getFileName().toString().replaceFirst("\\.rec$", "");
  }

  /** Empty if the file has no terms. A name that an earlier file had gets a number. */
  Optional<Task> read(Path file) throws IOException, DdrsException {
    RecReader.Result rec = Inputs.rec(file);
    if (rec.terms().isEmpty()) {
      return Optional.empty();
    }
    Source source =
        sources.computeIfAbsent(
            content(rec.spec()), key -> new Source(file, new Rules(rec.spec(), false)));
    List<String> texts = rec.terms().stream().map(term -> term.text().strip()).toList();
    Interpreter reader = new Interpreter(source.rules().spec());
    List<Prefix> terms = texts.stream().map(text -> Prefix.of(reader.read(text))).toList();
    int use = uses.merge(name(file), 1, Integer::sum);
    String name = name(file) + (use == 1 ? "" : "#" + use);
    return Optional.of(new Task(name, source.file(), source.rules(), texts, terms));
  }

  /** The declarations and rules, without the name of the spec. */
  private static List<String> content(Spec spec) {
    List<String> lines = new ArrayList<>();
    spec.signature().declaredSorts().forEach(sort -> lines.add(sort.name()));
    spec.signature().declaredOperators().stream()
        .flatMap(operator -> operator.members().stream())
        .forEach(symbol -> lines.add(declaration(symbol)));
    spec.schemes().forEach(scheme -> lines.add(scheme.text()));
    return lines;
  }

  private static String declaration(Symbol symbol) {
    StringBuilder text = new StringBuilder(symbol.text());
    symbol.operandSorts().forEach(sort -> text.append(' ').append(sort.name()));
    return text + " " + symbol.sort().name();
  }
}
