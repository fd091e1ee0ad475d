package org.ddrs.generator.internal.analysis.value;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.Grammar;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Production;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Over-approximates the values of each nonterminal of a grammar whose operators all have meanings.
 * It is a fixed point with widening, as in Cousot and Cousot, "Abstract interpretation" (1977).
 */
public final class ValueRanges {
  private static final int ROUNDS_BEFORE_WIDENING = 3;

  /** A form's value. Each occurrence of a nonterminal is a variable of its own. */
  private record Meaning(Polynomial polynomial, Map<String, Term.Variable> occurrences) {}

  private record Part(Production production, int number, Progression values) {}

  private final Grammar grammar;
  private final Fuel fuel;
  private final Map<Term, Meaning> meanings = new HashMap<>();
  private final Map<Term.Variable, ValueSet> ranges = new HashMap<>();

  public ValueRanges(Grammar grammar, Fuel fuel) {
    this.grammar = grammar;
    this.fuel = fuel;
    boolean grown = true;
    for (int round = 0; grown; round++) {
      grown = false;
      for (Term.Variable nonterminal : grammar.nonterminals()) {
        ValueSet earlier = range(nonterminal);
        ValueSet next =
            grammar.productions(nonterminal).stream()
                .map(production -> values(production.body()))
                .reduce(earlier, ValueSet::union);
        grown |= !next.equals(earlier);
        ranges.put(nonterminal, round < ROUNDS_BEFORE_WIDENING ? next : next.widenedFrom(earlier));
      }
    }
  }

  private ValueSet range(Term.Variable nonterminal) {
    return ranges.getOrDefault(nonterminal, ValueSet.EMPTY);
  }

  private Meaning meaning(Term form) {
    return meanings.computeIfAbsent(
        form,
        added -> {
          Map<String, Term.Variable> occurrences = new LinkedHashMap<>();
          Term linear =
              added.replace(
                  nonterminal -> {
                    String name = nonterminal.name();
                    while (occurrences.putIfAbsent(name, nonterminal) != null) {
                      fuel.spend(name.length());
                      name += "'";
                    }
                    return new Term.Variable(name, nonterminal.sort());
                  });
          return new Meaning(Meanings.of(linear, fuel), occurrences);
        });
  }

  private ValueSet values(Term form) {
    Meaning meaning = meaning(form);
    ValueSet sum = ValueSet.of(BigInteger.ZERO);
    for (var term : meaning.polynomial().terms().entrySet()) {
      ValueSet product = ValueSet.of(term.getValue());
      for (var power : term.getKey().exponents().entrySet()) {
        ValueSet factor = range(requireNonNull(meaning.occurrences().get(power.getKey())));
        for (int i = 0; i < power.getValue(); i++) {
          fuel.spend(product.words() * product.words() + factor.words() * factor.words());
          product = product.times(factor);
        }
      }
      fuel.spend(product.words());
      sum = sum.plus(product);
    }
    return sum;
  }

  /** The value of a form, as a polynomial in its nonterminals. */
  public Polynomial polynomial(Term form) {
    return meaning(form).polynomial();
  }

  /** The approximate values of a form, as text. */
  public String describe(Term form) {
    return values(form).toString();
  }

  /** The approximate values of a form, as at most one progression of each sign. */
  public List<Progression> progressions(Term form) {
    return values(form).parts();
  }

  /** The value of a form as a numeral, if it determines the values of the form's nonterminals. */
  public Optional<Positional> positional(Term form) {
    Meaning meaning = meaning(form);
    Map<String, ValueSet> variables = new LinkedHashMap<>();
    meaning.occurrences().forEach((name, nonterminal) -> variables.put(name, range(nonterminal)));
    return Positional.of(meaning.polynomial(), variables, fuel);
  }

  /**
   * Two productions that may have a value in common, or one that may give a value in two ways. If
   * there are none, then by induction a value has at most one derivation.
   */
  public List<Production> confusion() {
    for (Term.Variable nonterminal : grammar.nonterminals()) {
      List<Production> pair = overlap(nonterminal);
      if (!pair.isEmpty()) {
        return pair;
      }
      for (Production production : grammar.productions(nonterminal)) {
        if (positional(production.body()).isEmpty()) {
          return List.of(production);
        }
      }
    }
    return List.of();
  }

  private List<Production> overlap(Term.Variable nonterminal) {
    List<Production> productions = grammar.productions(nonterminal);
    Map<BigInteger, List<Part>> byStep = new TreeMap<>();
    for (int number = 0; number < productions.size(); number++) {
      for (Progression values : values(productions.get(number).body()).parts()) {
        byStep
            .computeIfAbsent(values.step(), step -> new ArrayList<>())
            .add(new Part(productions.get(number), number, values));
      }
    }
    for (var left : byStep.entrySet()) {
      for (var right : byStep.entrySet()) {
        List<Production> pair =
            overlap(left.getValue(), right.getValue(), left.getKey().gcd(right.getKey()));
        if (!pair.isEmpty()) {
          return pair;
        }
      }
    }
    return List.of();
  }

  /** Progressions can meet only if they agree modulo a common divisor of their steps. */
  private List<Production> overlap(List<Part> left, List<Part> right, BigInteger divisor) {
    fuel.spend(left.size() + (long) right.size());
    Function<Part, BigInteger> residue =
        part -> divisor.signum() == 0 ? part.values().first() : part.values().first().mod(divisor);
    Map<BigInteger, List<Part>> rivals = right.stream().collect(Collectors.groupingBy(residue));
    for (Part part : left) {
      for (Part rival : rivals.getOrDefault(residue.apply(part), List.of())) {
        fuel.spend(1);
        if (part.number() < rival.number() && part.values().spansPartOf(rival.values())) {
          return List.of(part.production(), rival.production());
        }
      }
    }
    return List.of();
  }
}
