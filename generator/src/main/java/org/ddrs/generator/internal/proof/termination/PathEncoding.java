package org.ddrs.generator.internal.proof.termination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.PathOrder;
import org.ddrs.generator.internal.proof.certificate.WeightedPathOrder;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.sat.Unary;
import org.ddrs.generator.internal.proof.trs.ProofSymbols;
import org.ddrs.generator.internal.proof.trs.TrsRule;

/**
 * An unknown {@link PathOrder} or {@link WeightedPathOrder}, after Codish and others, "SAT solving
 * for termination proofs with recursive path orders and dependency pairs", 2012.
 */
final class PathEncoding implements Encoding {
  private static final int RANKS = 12;

  private record Question(Term left, Term right, boolean strictly) {}

  private record Ranks(FunctionSymbol left, FunctionSymbol right, int margin) {}

  /** The status of a symbol. One that collapses has a single argument in its list. */
  private final class Status {
    final Unary.Num rank = numbers.unknown(0, RANKS - 1, true);
    final int collapses;

    /** Whether the list has this argument at all. */
    final int[] keeps;

    /** Whether the list has anything at this place. */
    final int[] fills;

    /** By place, and then by argument. */
    final int[][] takes;

    Status(FunctionSymbol symbol) {
      int arity = symbol.arity();
      takes = new int[arity][arity];
      for (int[] place : takes) {
        Arrays.setAll(place, argument -> cnf.variable());
      }
      fills = Stream.of(takes).mapToInt(this::atMostOne).toArray();
      keeps = new int[arity];
      Arrays.setAll(keeps, i -> atMostOne(Stream.of(takes).mapToInt(place -> place[i]).toArray()));
      for (int place = 1; place < arity; place++) {
        cnf.require(-fills[place], fills[place - 1]);
      }
      collapses = cnf.variable();
      Term.Rooted call = ProofSymbols.ofVariables(symbol);
      for (int i = 0; i < arity; i++) {
        cnf.require(-keeps[i], outweighs(call, call.operand(i), false));
        cnf.require(-keeps[i], -collapses, outweighs(call.operand(i), call, false));
      }
      cnf.require(-collapses, fills(0));
      cnf.require(-collapses, -fills(1));
    }

    int fills(int place) {
      return place < fills.length ? fills[place] : Cnf.FALSE;
    }

    /** Allows at most one of these, and gives a literal for exactly whether there is one. */
    private int atMostOne(int[] choices) {
      int some = cnf.variable();
      cnf.require(-some, cnf.any(choices));
      for (int i = 0; i < choices.length; i++) {
        cnf.require(-choices[i], some);
        for (int j = 0; j < i; j++) {
          cnf.require(-choices[i], -choices[j]);
        }
      }
      return some;
    }

    PathOrder.Status value() {
      List<Integer> arguments = new ArrayList<>();
      for (int[] place : takes) {
        IntStream.range(0, place.length).filter(i -> cnf.isTrue(place[i])).forEach(arguments::add);
      }
      return new PathOrder.Status(
          numbers.value(rank).orElseThrow(), arguments, cnf.isTrue(collapses));
    }
  }

  private final Cnf cnf;
  private final Unary numbers;
  private final Optional<InterpretationEncoding> weights;
  private final Map<FunctionSymbol, Status> statuses = new LinkedHashMap<>();
  private final Map<Question, Integer> answers = new HashMap<>();
  private final Map<Ranks, Integer> precedence = new HashMap<>();

  /** Takes the shape of the weights, if there are any. */
  PathEncoding(Cnf cnf, Optional<Shape> weights) {
    this.weights = weights.map(shape -> new InterpretationEncoding(cnf, shape, false));
    this.cnf = cnf;
    this.numbers = new Unary(cnf, 0, RANKS);
  }

  @Override
  public int decreases(TrsRule rule, boolean strictly) {
    rule.rootedSubterms().forEach(rooted -> status(rooted.symbol()));
    return holds(rule.left(), rule.right(), strictly);
  }

  @Override
  public int regards(FunctionSymbol symbol, int argument) {
    int byWeight = weights.map(values -> values.regards(symbol, argument)).orElse(Cnf.FALSE);
    return -cnf.all(-status(symbol).keeps[argument], -byWeight);
  }

  @Override
  public Order order() {
    Map<String, PathOrder.Status> found = new LinkedHashMap<>();
    statuses.forEach((symbol, status) -> found.put(symbol.id(), status.value()));
    PathOrder paths = new PathOrder(found);
    return weights.isPresent() ? new WeightedPathOrder(weights.get().order(), paths) : paths;
  }

  private Status status(FunctionSymbol symbol) {
    return statuses.computeIfAbsent(symbol, Status::new);
  }

  @Override
  public int holds(Term left, Term right, boolean strictly) {
    cnf.fuel().spend(5);
    if (left.equals(right) || (left instanceof Term.Variable && strictly)) {
      return strictly ? Cnf.FALSE : Cnf.TRUE;
    }
    Question question = new Question(left, right, strictly);
    Integer answer = answers.get(question);
    if (answer == null) {
      int byPath =
          left instanceof Term.Rooted s ? fromCall(s, right, strictly) : fromVariable(left, right);
      answer =
          cnf.gate()
              .and(outweighs(left, right, false))
              .and(outweighs(left, right, true), byPath)
              .literal();
      answers.put(question, answer);
    }
    return answer;
  }

  private int outweighs(Term left, Term right, boolean strictly) {
    return weights
        .map(values -> values.holds(left, right, strictly))
        .orElse(strictly ? Cnf.FALSE : Cnf.TRUE);
  }

  private int fromVariable(Term left, Term right) {
    if (!(right instanceof Term.Rooted t)) {
      return Cnf.FALSE;
    }
    Status g = status(t.symbol());
    Cnf.Gate gate =
        cnf.gate().and(g.collapses, -g.fills(0)).and(g.collapses, -numbers.atLeast(g.rank, 1));
    for (int j = 0; j < t.arity(); j++) {
      gate.and(-g.keeps[j], holds(left, t.operand(j), false));
    }
    return gate.literal();
  }

  private int fromCall(Term.Rooted s, Term right, boolean strictly) {
    Status f = status(s.symbol());
    Cnf.Gate gate = cnf.gate();
    int[] ways = new int[s.arity() + 3];
    Arrays.fill(ways, Cnf.FALSE);
    for (int i = 0; i < s.arity(); i++) {
      gate.and(-f.collapses, -f.keeps[i], holds(s.operand(i), right, strictly));
      ways[i] = cnf.all(f.keeps[i], holds(s.operand(i), right, false));
    }
    ways[s.arity()] = f.collapses;
    if (right instanceof Term.Rooted t) {
      Status g = status(t.symbol());
      for (int j = 0; j < t.arity(); j++) {
        gate.and(-g.collapses, -g.keeps[j], holds(s, t.operand(j), strictly));
      }
      ways[s.arity() + 1] = g.collapses;
      ways[s.arity() + 2] = byRank(s, t, strictly);
    }
    return gate.and(ways).literal();
  }

  private int byRank(Term.Rooted s, Term.Rooted t, boolean strictly) {
    Cnf.Gate gate =
        cnf.gate()
            .and(outranks(s.symbol(), t.symbol(), 0))
            .and(outranks(s.symbol(), t.symbol(), 1), lexicographic(s, t, 0, strictly));
    for (int j = 0; j < t.arity(); j++) {
      gate.and(-status(t.symbol()).keeps[j], holds(s, t.operand(j), true));
    }
    return gate.literal();
  }

  private int outranks(FunctionSymbol left, FunctionSymbol right, int margin) {
    if (left.equals(right)) {
      return margin == 0 ? Cnf.TRUE : Cnf.FALSE;
    }
    return precedence.computeIfAbsent(
        new Ranks(left, right, margin),
        key -> {
          Cnf.Gate gate = cnf.gate();
          numbers.exceeds(status(left).rank, status(right).rank, margin, gate);
          return gate.literal();
        });
  }

  private int lexicographic(Term.Rooted s, Term.Rooted t, int place, boolean strictly) {
    Status f = status(s.symbol());
    Status g = status(t.symbol());
    Cnf.Gate gate = cnf.gate().and(f.fills(place), strictly ? Cnf.FALSE : -g.fills(place));
    if (place < Math.min(s.arity(), t.arity())) {
      int rest = lexicographic(s, t, place + 1, strictly);
      for (int i = 0; i < s.arity(); i++) {
        for (int j = 0; j < t.arity(); j++) {
          if (i == j || !s.symbol().equals(t.symbol())) {
            int[] others = {-f.takes[place][i], -g.takes[place][j]};
            gate.and(others[0], others[1], holds(s.operand(i), t.operand(j), false));
            gate.and(others[0], others[1], holds(s.operand(i), t.operand(j), true), rest);
          }
        }
      }
    }
    return gate.literal();
  }
}
