package org.ddrs.generator;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A random system that is small enough to enumerate. Most of its rules are sound, and its grammar
 * is often right or nearly so, so that proofs and near misses are both common.
 */
final class SmallSystem {
  private static final String OPERATORS =
      """
      a: T                  0 0 0 1
      b: T                  1 1 -1 2 0
      d(i: 0..2): T         i i+1 2*i+1 i*i
      s(x: T): T            x+1 x+1 2*x -x 1-x x*x
      t(x: T): T            2*x+1 x-1 -x 3*x+1 0-2*x
      k(x: T, i: 0..1): T   2*x+i 2*x+i+1 3*x-i i-2*x
      f(x: T, y: T): T      x+y x*y 2*x+y x-y x
      u: U                  0 1
      v(x: U): U            1-x x x*x
      g(x: U, y: T): T      x*y 2*y+x
      h(x: T): U            0 x
      """;

  private final Random random;
  private final Path folder;
  private final boolean isPlain;
  private final boolean shrinks;
  private final StringBuilder text = new StringBuilder("spec Test\n");

  /** A plain system has no conditions and no repeated variables on the left. */
  SmallSystem(long seed, boolean isPlain, Path folder) {
    this.random = new Random(seed * 0x9e3779b97f4a7c15L);
    this.folder = folder;
    this.isPlain = isPlain;
    this.shrinks = random.nextInt(4) > 0;
  }

  /** Whether each step makes a term smaller, and each condition is smaller than its left side. */
  boolean terminates() {
    return shrinks;
  }

  RewriteSystem generate() throws DdrsException, IOException {
    declare();
    Spec bare = read("").spec();
    List<Term> variables =
        bare.signature().sorts().stream()
            .flatMap(
                sort ->
                    Stream.of("1", "2", "3")
                        .<Term>map(n -> new Term.Variable("x" + sort.name() + n, sort)))
            .toList();
    List<Term> terms = new Oracle(bare).terms(5, 1500, variables, term -> true);
    text.append("rules\n");
    for (int count = random.nextInt(9); count > 0; count--) {
      rule(terms);
    }
    List<String> grammar =
        new ArrayList<>(
            Checker.of(read("")).evidence(Property.NORMAL_FORMS).get(0).lines().skip(1).toList());
    if (grammar.isEmpty() || random.nextInt(5) == 0) {
      return read("");
    }
    List<Term> closed =
        terms.stream()
            .filter(term -> term.variables().isEmpty() && term.sort().name().equals("T"))
            .limit(30)
            .toList();
    switch (random.nextInt(5)) {
      case 0 -> grammar.remove(random.nextInt(grammar.size()));
      case 1 ->
          closed.stream()
              .skip(random.nextInt(30))
              .limit(1)
              .forEach(term -> grammar.add("T = " + Printer.print(term)));
      default -> {}
    }
    try {
      return read("normal forms\n" + String.join("\n", grammar));
    } catch (DdrsException malformed) {
      return read("");
    }
  }

  private RewriteSystem read(String grammar) throws DdrsException, IOException {
    return Fixtures.read(folder, text + grammar);
  }

  private void declare() {
    boolean twoSorts = random.nextInt(4) == 0;
    text.append("sort T\nvar xT1, xT2, xT3: T\n")
        .append(twoSorts ? "sort U\nvar xU1, xU2, xU3: U\n" : "");
    for (String line : OPERATORS.lines().filter(line -> twoSorts || !line.contains("U")).toList()) {
      if (random.nextInt(10) < (line.matches("[au].*") ? 9 : 4)) {
        String[] parts = line.split("  +");
        text.append("op " + parts[0] + " means " + pick(List.of(parts[1].split(" "))) + "\n");
      }
    }
  }

  private void rule(List<Term> terms) {
    int size = 1 + pick(List.of(0, 1, 1, 2, 2, 2, 3, 3, 4));
    List<Term> lefts =
        terms.stream()
            .filter(
                term ->
                    term instanceof Term.Application
                        && Oracle.size(term) == size
                        && depth(term) <= 3)
            .filter(
                term -> !isPlain || Set.copyOf(term.variables()).size() == term.variables().size())
            .toList();
    if (lefts.isEmpty()) {
      return;
    }
    Term left = pick(lefts);
    List<Term> usable = terms.stream().filter(term -> isUsable(term, left)).toList();
    boolean isSound = random.nextInt(8) > 0;
    List<Term> rights =
        usable.stream()
            .filter(
                term ->
                    term.sort().equals(left.sort())
                        && !term.equals(left)
                        && (!isSound || agree(left, term)))
            .limit(8)
            .toList();
    if (!rights.isEmpty()) {
      text.append(Printer.print(left) + " = " + Printer.print(pick(rights)));
      if (!isPlain && shrinks && random.nextInt(3) == 0) {
        Term first = pick(usable);
        Term second =
            pick(usable.stream().filter(term -> term.sort().equals(first.sort())).toList());
        text.append(
            " if " + Printer.print(first) + pick(List.of(" == ", " != ")) + Printer.print(second));
      }
      text.append('\n');
    }
  }

  private boolean isUsable(Term term, Term left) {
    return left.variables().containsAll(term.variables())
        && (!shrinks
            || (Oracle.size(term) < Oracle.size(left)
                && Set.copyOf(term.variables()).size() == term.variables().size()));
  }

  /** On 0 and 1 only, so that some rules are sound on few values and unsound on more. */
  private static boolean agree(Term left, Term right) {
    List<Term.Variable> variables = left.variables().stream().distinct().toList();
    return IntStream.range(0, 1 << variables.size())
        .allMatch(
            bits -> {
              Map<Term, BigInteger> values = new HashMap<>();
              variables.forEach(
                  variable -> values.put(variable, BigInteger.valueOf(bits >> values.size() & 1)));
              return Oracle.value(left, values).equals(Oracle.value(right, values));
            });
  }

  private static int depth(Term term) {
    return term instanceof Term.Application root
        ? 1 + root.operands().stream().mapToInt(SmallSystem::depth).max().orElse(0)
        : 0;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
