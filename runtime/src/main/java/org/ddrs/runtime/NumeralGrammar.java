package org.ddrs.runtime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ddrs.runtime.NumeralProduction.Span;

/**
 * The normal forms of a sort, indexed by value. Nonterminal 0 is the start. The generator has shown
 * that a number fits at most one production of a nonterminal, and that no constant of the table, or
 * the {@link #radix}, has over 60 bits.
 */
final class NumeralGrammar {
  /** A number of at most this many bits can take a step in a {@code long} without overflow. */
  static final int BITS = 61;

  private static final int STRIDES = 4096;

  /** A production that has values in a span. */
  record Choice(Span span, NumeralProduction production) {}

  /**
   * Those spans of a nonterminal that have the same step, indexed by remainder modulo that step.
   */
  private record Residues(long step, Map<Long, List<Choice>> choices) {
    long of(long value) {
      return step == 0 ? value : Math.floorMod(value, step);
    }
  }

  final String name;
  final Numerals.Constructors constructors;

  /** Far from zero, a number's sign and its remainder by this decide its first step. */
  final long radix;

  /** A number with this many bits is "far from zero": beyond every constant, whatever steps add. */
  final int farBits;

  /** A power of the radix, whose remainders index {@link #strides} if there is room for them. */
  final long strideRadix;

  /** The greatest power of {@link #strideRadix} that is within {@link #BITS} bits. */
  final long wordRadix;

  final Divisor word;

  /** Filled on demand. Threads may race to do that, since a stride is immutable. */
  final Inversion.Stride[] strides;

  /** An upper bound on the operators in a normal form for each bit, unless it is unary. */
  final long operatorsPerBit;

  /** Whether a normal form may grow with its value, as a unary one does. */
  final boolean tallies;

  private final List<List<Residues>> nonterminals = new ArrayList<>();

  /**
   * Reads a line with the name; one with radix, farBits, operatorsPerBit and tallies; then the
   * productions.
   */
  NumeralGrammar(List<String> lines, Syntax syntax, Numerals.Constructors constructors) {
    this.name = lines.get(0);
    this.constructors = constructors;
    long[] head = NumeralProduction.numbers(lines.get(1));
    this.radix = head[0];
    this.farBits = (int) head[1];
    this.operatorsPerBit = head[2];
    this.tallies = head[3] != 0;
    for (String line : lines.subList(2, lines.size())) {
      NumeralProduction production = new NumeralProduction(line, syntax, constructors);
      for (Span span : production.spans) {
        index(new Choice(span, production));
      }
    }
    int rows = 2 * nonterminals.size();
    this.strideRadix = power(radix, STRIDES / rows);
    this.wordRadix = power(strideRadix, 1L << (BITS - 1));
    this.word = new Divisor(BigInteger.valueOf(wordRadix));
    this.strides =
        new Inversion.Stride[strideRadix <= STRIDES / rows ? rows * (int) strideRadix : 0];
  }

  private void index(Choice choice) {
    while (nonterminals.size() <= choice.production().nonterminal) {
      nonterminals.add(new ArrayList<>());
    }
    Span span = choice.span();
    Residues residues = withStep(nonterminals.get(choice.production().nonterminal), span.step());
    long residue = residues.of(span.low() == Long.MIN_VALUE ? span.high() : span.low());
    residues.choices().putIfAbsent(residue, new ArrayList<>());
    residues.choices().get(residue).add(choice);
  }

  /** Finds the spans with a step, or adds an empty index of them. */
  private static Residues withStep(List<Residues> all, long step) {
    for (Residues residues : all) {
      if (residues.step() == step) {
        return residues;
      }
    }
    all.add(new Residues(step, new HashMap<>()));
    return all.get(all.size() - 1);
  }

  /** The greatest power of a base that is within a limit, but at least the base itself. */
  private static long power(long base, long limit) {
    long power = base;
    while (power <= limit / base) {
      power *= base;
    }
    return power;
  }

  /**
   * Finds the production for a number, or null. A large number is given in two parts.
   *
   * @param remainders is congruent to the number modulo the step of every span
   * @param size compares with the ends of every span as the number does
   */
  Choice choose(int nonterminal, long remainders, long size) {
    for (Residues residues : nonterminals.get(nonterminal)) {
      for (Choice choice : residues.choices().getOrDefault(residues.of(remainders), List.of())) {
        if (choice.span().low() <= size && size <= choice.span().high()) {
          return choice;
        }
      }
    }
    return null;
  }
}
