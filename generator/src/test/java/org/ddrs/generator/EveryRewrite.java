package org.ddrs.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Takes every step modulo A and C from a term, by brute force. Idempotence is one more rule. It
 * shares no code with the product, and knows nothing of any strategy.
 */
final class EveryRewrite {
  private static final int MOST_TERMS = 150;
  private static final int LONGEST_TEXT = 250;
  private static final int MOST_WORK = 100_000;

  private record Rule(FlatTerm left, FlatTerm right) {}

  private final FlatTerm.Laws laws;
  private final List<Rule> rules = new ArrayList<>();
  private int work;

  /** Each rule reads {@code left = right}. A name of one letter is a variable. */
  EveryRewrite(FlatTerm.Laws laws, List<String> equations) {
    this.laws = laws;
    List<String> all = new ArrayList<>(equations);
    laws.letters().keySet().stream()
        .filter(name -> laws.has(name, 'I'))
        .forEach(name -> all.add(name + "(x, x) = x"));
    for (String equation : all) {
      String[] sides = equation.split(" = ", -1);
      rules.add(new Rule(laws.read(sides[0]), laws.read(sides[1])));
    }
  }

  /** The normal form in which every reduction ends. Nothing also if there are too many to try. */
  Optional<FlatTerm> onlyNormalForm(FlatTerm term) {
    work = 0;
    Set<FlatTerm> ends = new HashSet<>();
    return explore(term, new HashMap<>(), ends) ? ends.stream().findAny() : Optional.empty();
  }

  /** {@code finished} has false for the terms on the way here, so that a cycle fails. */
  private boolean explore(FlatTerm term, Map<FlatTerm, Boolean> finished, Set<FlatTerm> ends) {
    Boolean known = finished.putIfAbsent(term, false);
    if (known != null) {
      return known;
    }
    if (finished.size() > MOST_TERMS || term.text().length() > LONGEST_TEXT) {
      return false;
    }
    Set<FlatTerm> next = new HashSet<>();
    steps(term, next::add);
    if (next.isEmpty()) {
      ends.add(term);
    }
    boolean isUnique =
        work < MOST_WORK
            && ends.size() <= 1
            && next.stream().allMatch(each -> explore(each, finished, ends));
    finished.put(term, isUnique);
    return isUnique;
  }

  private void steps(FlatTerm term, Consumer<FlatTerm> results) {
    List<FlatTerm> operands = term.operands();
    for (int i = 0; i < operands.size(); i++) {
      int place = i;
      steps(operands.get(i), result -> results.accept(replace(term, place, place + 1, result)));
    }
    for (Rule rule : rules) {
      if (rule.left.name().equals(term.name())) {
        stepsAtRoot(rule, term, results);
      }
    }
  }

  private void stepsAtRoot(Rule rule, FlatTerm term, Consumer<FlatTerm> results) {
    String name = term.name();
    List<FlatTerm> operands = term.operands();
    if (!laws.has(name, 'A')) {
      contract(rule, term, results);
    } else if (laws.has(name, 'C')) {
      parts(
          name,
          operands,
          (part, rest) ->
              contract(
                  rule,
                  laws.apply(name, part),
                  result -> {
                    List<FlatTerm> all = new ArrayList<>(rest);
                    all.add(result);
                    results.accept(laws.apply(name, all));
                  }));
    } else {
      for (int from = 0; from < operands.size(); from++) {
        int start = from;
        parts(
            name,
            operands.subList(start, operands.size()),
            (part, rest) ->
                contract(
                    rule,
                    laws.apply(name, part),
                    result -> results.accept(replace(term, start, start + part.size(), result))));
      }
    }
  }

  private FlatTerm replace(FlatTerm term, int from, int to, FlatTerm part) {
    List<FlatTerm> operands = new ArrayList<>(term.operands());
    operands.subList(from, to).clear();
    operands.add(from, part);
    return laws.apply(term.name(), operands);
  }

  private void contract(Rule rule, FlatTerm redex, Consumer<FlatTerm> results) {
    match(rule.left, redex, Map.of(), match -> results.accept(instance(rule.right, match)));
  }

  private FlatTerm instance(FlatTerm pattern, Map<String, FlatTerm> match) {
    return pattern.isVariable()
        ? match.get(pattern.name())
        : laws.apply(
            pattern.name(),
            pattern.operands().stream().map(each -> instance(each, match)).toList());
  }

  private void match(
      FlatTerm pattern,
      FlatTerm term,
      Map<String, FlatTerm> bound,
      Consumer<Map<String, FlatTerm>> matches) {
    if (pattern.isVariable()) {
      Map<String, FlatTerm> more = new HashMap<>(bound);
      if (more.computeIfAbsent(pattern.name(), name -> term).equals(term)) {
        matches.accept(more);
      }
    } else if (pattern.name().equals(term.name())) {
      share(term.name(), pattern.operands(), term.operands(), bound, matches);
    }
  }

  /** Shares the operands of a call out among some patterns, in every way. */
  private void share(
      String name,
      List<FlatTerm> patterns,
      List<FlatTerm> operands,
      Map<String, FlatTerm> bound,
      Consumer<Map<String, FlatTerm>> matches) {
    if (patterns.isEmpty() && operands.isEmpty()) {
      matches.accept(bound);
    } else if (!patterns.isEmpty()) {
      List<FlatTerm> later = patterns.subList(1, patterns.size());
      parts(
          name,
          operands,
          (part, rest) -> {
            if (part.size() == 1 || (laws.has(name, 'A') && patterns.get(0).isVariable())) {
              FlatTerm taken = part.size() == 1 ? part.get(0) : laws.apply(name, part);
              match(patterns.get(0), taken, bound, more -> share(name, later, rest, more, matches));
            }
          });
    }
  }

  /** Each part that can come first, with the rest. */
  private void parts(
      String name, List<FlatTerm> operands, BiConsumer<List<FlatTerm>, List<FlatTerm>> splits) {
    int size = operands.size();
    if (!laws.has(name, 'C')) {
      for (int end = 1; end <= size && work++ < MOST_WORK; end++) {
        splits.accept(operands.subList(0, end), operands.subList(end, size));
      }
      return;
    }
    for (long bits = 1; bits < 1L << size && work++ < MOST_WORK; bits++) {
      List<FlatTerm> part = new ArrayList<>();
      List<FlatTerm> rest = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        ((bits >> i & 1) == 1 ? part : rest).add(operands.get(i));
      }
      splits.accept(part, rest);
    }
  }
}
