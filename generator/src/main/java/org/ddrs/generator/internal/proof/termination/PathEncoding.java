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
import org.ddrs.generator.internal.proof.certificate.Order;
import org.ddrs.generator.internal.proof.certificate.PathOrder;
import org.ddrs.generator.internal.proof.certificate.WeightedPathOrder;
import org.ddrs.generator.internal.proof.sat.Cnf;
import org.ddrs.generator.internal.proof.sat.Unary;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Head;
import org.ddrs.generator.internal.proof.trs.Tree;

/**
 * An unknown {@link PathOrder} or {@link WeightedPathOrder}, after Codish and others, "SAT solving
 * for termination proofs with recursive path orders and dependency pairs", 2012.
 */
final class PathEncoding implements Encoding {
  private static final int RANKS = 12;

  private record Question(Tree left, Tree right, boolean strictly) {}

  private record Ranks(Head left, Head right, int margin) {}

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

    Status(Head head) {
      int arity = head.arity();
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
      Tree.App call = head.ofVariables();
      for (int i = 0; i < arity; i++) {
        cnf.require(-keeps[i], outweighs(call, call.argument(i), false));
        cnf.require(-keeps[i], -collapses, outweighs(call.argument(i), call, false));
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
  private final Map<Head, Status> statuses = new LinkedHashMap<>();
  private final Map<Question, Integer> answers = new HashMap<>();
  private final Map<Ranks, Integer> precedence = new HashMap<>();

  /** Takes the shape of the weights, if there are any. */
  PathEncoding(Cnf cnf, Optional<Shape> weights) {
    this.weights = weights.map(shape -> new InterpretationEncoding(cnf, shape, false));
    this.cnf = cnf;
    this.numbers = new Unary(cnf, 0, RANKS);
  }

  @Override
  public int decreases(Arrow arrow, boolean strictly) {
    arrow.applications().forEach(app -> status(app.head()));
    return holds(arrow.left(), arrow.right(), strictly);
  }

  @Override
  public int regards(Head head, int argument) {
    int byWeight = weights.map(values -> values.regards(head, argument)).orElse(Cnf.FALSE);
    return -cnf.all(-status(head).keeps[argument], -byWeight);
  }

  @Override
  public Order order() {
    Map<String, PathOrder.Status> found = new LinkedHashMap<>();
    statuses.forEach((head, status) -> found.put(head.id(), status.value()));
    PathOrder paths = new PathOrder(found);
    return weights.isPresent() ? new WeightedPathOrder(weights.get().order(), paths) : paths;
  }

  private Status status(Head head) {
    return statuses.computeIfAbsent(head, Status::new);
  }

  @Override
  public int holds(Tree left, Tree right, boolean strictly) {
    cnf.fuel().spend(5);
    if (left.equals(right) || (left instanceof Tree.Var && strictly)) {
      return strictly ? Cnf.FALSE : Cnf.TRUE;
    }
    Question question = new Question(left, right, strictly);
    Integer answer = answers.get(question);
    if (answer == null) {
      int byPath =
          left instanceof Tree.App s ? fromCall(s, right, strictly) : fromVariable(left, right);
      answer =
          cnf.gate()
              .and(outweighs(left, right, false))
              .and(outweighs(left, right, true), byPath)
              .literal();
      answers.put(question, answer);
    }
    return answer;
  }

  private int outweighs(Tree left, Tree right, boolean strictly) {
    return weights
        .map(values -> values.holds(left, right, strictly))
        .orElse(strictly ? Cnf.FALSE : Cnf.TRUE);
  }

  private int fromVariable(Tree left, Tree right) {
    if (!(right instanceof Tree.App t)) {
      return Cnf.FALSE;
    }
    Status g = status(t.head());
    Cnf.Gate gate =
        cnf.gate().and(g.collapses, -g.fills(0)).and(g.collapses, -numbers.atLeast(g.rank, 1));
    for (int j = 0; j < t.arity(); j++) {
      gate.and(-g.keeps[j], holds(left, t.argument(j), false));
    }
    return gate.literal();
  }

  private int fromCall(Tree.App s, Tree right, boolean strictly) {
    Status f = status(s.head());
    Cnf.Gate gate = cnf.gate();
    int[] ways = new int[s.arity() + 3];
    Arrays.fill(ways, Cnf.FALSE);
    for (int i = 0; i < s.arity(); i++) {
      gate.and(-f.collapses, -f.keeps[i], holds(s.argument(i), right, strictly));
      ways[i] = cnf.all(f.keeps[i], holds(s.argument(i), right, false));
    }
    ways[s.arity()] = f.collapses;
    if (right instanceof Tree.App t) {
      Status g = status(t.head());
      for (int j = 0; j < t.arity(); j++) {
        gate.and(-g.collapses, -g.keeps[j], holds(s, t.argument(j), strictly));
      }
      ways[s.arity() + 1] = g.collapses;
      ways[s.arity() + 2] = byRank(s, t, strictly);
    }
    return gate.and(ways).literal();
  }

  private int byRank(Tree.App s, Tree.App t, boolean strictly) {
    Cnf.Gate gate =
        cnf.gate()
            .and(outranks(s.head(), t.head(), 0))
            .and(outranks(s.head(), t.head(), 1), lexicographic(s, t, 0, strictly));
    for (int j = 0; j < t.arity(); j++) {
      gate.and(-status(t.head()).keeps[j], holds(s, t.argument(j), true));
    }
    return gate.literal();
  }

  private int outranks(Head left, Head right, int margin) {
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

  private int lexicographic(Tree.App s, Tree.App t, int place, boolean strictly) {
    Status f = status(s.head());
    Status g = status(t.head());
    Cnf.Gate gate = cnf.gate().and(f.fills(place), strictly ? Cnf.FALSE : -g.fills(place));
    if (place < Math.min(s.arity(), t.arity())) {
      int rest = lexicographic(s, t, place + 1, strictly);
      for (int i = 0; i < s.arity(); i++) {
        for (int j = 0; j < t.arity(); j++) {
          if (i == j || !s.head().equals(t.head())) {
            int[] others = {-f.takes[place][i], -g.takes[place][j]};
            gate.and(others[0], others[1], holds(s.argument(i), t.argument(j), false));
            gate.and(others[0], others[1], holds(s.argument(i), t.argument(j), true), rest);
          }
        }
      }
    }
    return gate.literal();
  }
}
