package org.ddrs.generator.internal.analysis.numeral;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.analysis.value.Positional;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.analysis.value.ValueRanges;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;

/** Writes a grammar whose values are distinct as the runtime's {@code NumeralGrammar} reads it. */
final class TableWriter {
  /** The most bits in a constant, so that the runtime can compute with it in a {@code long}. */
  private static final int CONSTANT_BITS = 60;

  /** The most nonterminals. The runtime recurses through those that are not on a spine. */
  private static final int NONTERMINALS = 1000;

  private final Grammar grammar;
  private final ValueRanges ranges;
  private final ToIntFunction<Operator> ordinals;
  private final Map<Term.Variable, Integer> nonterminals = new HashMap<>();
  private final Map<Operator, Parameter.Operand> spines = new HashMap<>();
  private BigInteger radix = BigInteger.ONE;
  private int bits;
  private int longest;

  /** Whether productions that only add, like {@code N = S(N)}, may form a cycle: a unary tally. */
  private boolean mayTally;

  TableWriter(ToIntFunction<Operator> ordinals, Grammar grammar, ValueRanges ranges) {
    this.ordinals = ordinals;
    this.grammar = grammar;
    this.ranges = ranges;
  }

  /** The runtime finds the table by the key, and gives the name in its messages. */
  NumeralTable write(Sort sort, String key, String name) {
    if (grammar.nonterminals().size() > NONTERMINALS) {
      throw new Obstacle("its grammar has over " + NONTERMINALS + " nonterminals");
    }
    Term.Variable start = grammar.start(sort).orElseThrow();
    number(start);
    List<String> productions = grammar.productions().stream().map(this::line).toList();
    Outline outline = new Outline(grammar, ranges);
    boolean tallies = mayTally && outline.tallies();
    String head =
        String.join(
            " ",
            radix.max(BigInteger.TWO).toString(),
            String.valueOf(farBits()),
            String.valueOf((long) longest * nonterminals.size()),
            tallies ? "1" : "0");
    List<String> lines = new ArrayList<>(List.of(key, name, head));
    lines.addAll(productions);
    lines.add("");
    return new NumeralTable(
        List.copyOf(lines),
        Map.copyOf(spines),
        tallies,
        outline.root(start, 1),
        outline.root(start, -1));
  }

  /**
   * The size from which a number is "far from zero": it stays beyond every constant, whatever the
   * productions add or subtract. Each moves it by less than four times the largest constant, and
   * one that divides it halves the earlier moves. Between two divisions there is at most one
   * production for each nonterminal; or in a tally, fewer than 2^31.
   */
  private int farBits() {
    return bits
        + 5
        + (mayTally ? Integer.SIZE - 1 : BigInteger.valueOf(nonterminals.size()).bitLength());
  }

  private int number(Term.Variable nonterminal) {
    return nonterminals.computeIfAbsent(nonterminal, added -> nonterminals.size());
  }

  private String line(Production production) {
    Term body = production.body();
    Positional value = ranges.positional(body).orElseThrow();
    List<Term.Variable> occurrences = body.variables();
    StringJoiner line = new StringJoiner(" ");
    line.add(number(production.nonterminal()) + " " + constant(value.offset()) + " |");
    Map<Integer, Integer> places = new HashMap<>();
    for (Positional.Place place : value.places()) {
      places.put(place.occurrence(), places.size());
      line.add(String.valueOf(number(occurrences.get(place.occurrence()))));
      Stream.of(place.effect(), place.base(), place.stride())
          .map(this::constant)
          .forEach(line::add);
    }
    line.add("|");
    for (Progression span : ranges.progressions(body)) {
      line.add(span.low().map(this::constant).orElse(String.valueOf(Long.MIN_VALUE)));
      line.add(span.high().map(this::constant).orElse(String.valueOf(Long.MAX_VALUE)));
      line.add(constant(span.step()));
      if (span.last().isEmpty()) {
        extendRadix(span.step());
        Positional.Place spine = value.places().get(0);
        extendRadix(spine.effect());
        List<Term.Variable> bottomUp = grammar.nonterminals();
        mayTally |=
            spine.effect().equals(spine.stride().abs())
                && bottomUp.indexOf(occurrences.get(spine.occurrence()))
                    >= bottomUp.indexOf(production.nonterminal());
      }
    }
    longest = Math.max(longest, body.subterms().size());
    line.add("|");
    postfix(body, IntStream.range(0, places.size()).mapToObj(places::get).iterator(), line);
    return line.toString();
  }

  /** Makes the radix a multiple of a number. */
  private void extendRadix(BigInteger divisor) {
    radix = radix.multiply(divisor.divide(radix.gcd(divisor)));
    requireSmall(radix);
  }

  /**
   * Writes a form in postfix order, and returns whether it contains the spine, which is place 0.
   */
  private boolean postfix(Term form, Iterator<Integer> places, StringJoiner line) {
    // An operator that takes a literal has no meaning, so any other form is a nonterminal.
    if (!(form instanceof Term.Application application)) {
      int place = places.next();
      line.add("#" + place);
      return place == 0;
    }
    Operator operator = application.symbol().operator();
    Iterator<Integer> indices = application.symbol().indices().iterator();
    Iterator<Term> operands = application.operands().iterator();
    boolean hasSpine = false;
    for (Parameter parameter : operator.parameters()) {
      if (!(parameter instanceof Parameter.Operand operand)) {
        line.add(indices.next().toString());
      } else if (postfix(operands.next(), places, line)) {
        spines.putIfAbsent(operator, operand);
        hasSpine = true;
      }
    }
    line.add("@" + ordinals.applyAsInt(operator));
    return hasSpine;
  }

  private String constant(BigInteger value) {
    requireSmall(value);
    bits = Math.max(bits, value.abs().bitLength());
    return value.toString();
  }

  private static void requireSmall(BigInteger value) {
    if (value.abs().bitLength() > CONSTANT_BITS) {
      throw new Obstacle("its digits or their weights have over " + CONSTANT_BITS + " bits");
    }
  }
}
