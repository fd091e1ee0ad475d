package org.ddrs.runtime;

import static org.ddrs.runtime.OperatorSyntax.mix;

import java.util.IdentityHashMap;

/**
 * Hashes a term in time that follows its size in memory, with no field in its nodes.
 *
 * <p>Each node that has operands picks one as its spine. Its hash is {@code own + FACTOR *
 * hash(spine)}, where {@code own} mixes its operator and its other arguments. This is linear along
 * the spine, so a list is hashed from its root in constant space, and a run as a geometric series.
 * The result depends only on the term, and not on how that is stored.
 *
 * <p>A large term may share its parts. The hashes of some nodes are then kept, as {@link Sampling}
 * describes.
 */
final class TermHash {
  /** One more than a multiple of four, so that runs of different lengths get different sums. */
  private static final long FACTOR = 0xd1342543de82ef95L;

  /** Operands beside a spine are hashed by recursion, which allocates nothing, to this depth. */
  private static final int RECURSION = 24;

  private static final int NO_SPINE = -1;

  private int credit = Sampling.FIRST;

  /** The finished walk from each sampled node. Null until there is one. */
  private IdentityHashMap<Node, Walk> known;

  /** A walk down a spine. The hash of its start is {@code sum + weight * hash(node)}. */
  private static final class Walk {
    /** The walk that needs this one's result, or null. */
    final Walk outer;

    /** Whether this is the rest of the outer walk's spine, and not an operand beside it. */
    final boolean continues;

    /** Null once the walk has ended. */
    Node node;

    long sum;
    long weight = 1;
    long own;
    int spine;

    /** The next argument of the node, or -1 if the node has not been entered. */
    int position = -1;

    Walk(Walk outer, boolean continues, Node node) {
      this.outer = outer;
      this.continues = continues;
      this.node = node;
    }

    void end(long rest) {
      sum += weight * rest;
      node = null;
    }
  }

  private TermHash() {}

  static int of(Node term) {
    return (int) (mix(new TermHash().recursively(term, RECURSION), 0) >>> Integer.SIZE);
  }

  private long recursively(Node term, int depth) {
    long sum = 0;
    long weight = 1;
    for (Node node = term; ; ) {
      OperatorSyntax operator = node.operatorSyntax();
      if (operator.arity == 0) {
        return sum + weight * operator.seed;
      }
      if (isOpaque(node)) {
        return sum + weight * opaque(node);
      }
      if (depth == 0 || credit < 0) {
        return sum + weight * iteratively(node);
      }
      credit -= operator.arity;
      if (node instanceof Run run) {
        long series = outerSeries(run);
        sum += weight * series * outerOwn(run, operator);
        weight *= power(series);
      }
      int spine = spine(node, operator);
      long own = operator.seed + spine;
      for (int i = 0; i < operator.arity; i++) {
        if (operator.primitives[i] != null) {
          own = mix(own, primitive(node, operator, i));
        } else if (i != spine) {
          Object argument = stored(node, i);
          own =
              mix(
                  own,
                  argument instanceof Node operand
                      ? recursively(operand, depth - 1)
                      : value(argument));
        }
      }
      sum += weight * own;
      if (spine == NO_SPINE) {
        return sum;
      }
      weight *= FACTOR;
      node = (Node) stored(node, spine);
    }
  }

  /** Gives what {@link #recursively} does, with its stack on the heap. */
  private long iteratively(Node term) {
    Walk walk = new Walk(null, false, term);
    while (true) {
      if (walk.node != null) {
        walk = walk.position < 0 ? enter(walk) : advance(walk);
      } else if (walk.outer == null) {
        return walk.sum;
      } else {
        if (walk.continues) {
          walk.outer.end(walk.sum);
        } else {
          walk.outer.own = mix(walk.outer.own, walk.sum);
        }
        walk = walk.outer;
      }
    }
  }

  /** Starts on a walk's node, and returns the walk to go on with: a new one for a sampled node. */
  private Walk enter(Walk outer) {
    Node node = outer.node;
    OperatorSyntax operator = node.operatorSyntax();
    if (operator.arity == 0 || isOpaque(node)) {
      outer.end(operator.arity == 0 ? operator.seed : opaque(node));
      return outer;
    }
    Walk walk = outer;
    if (credit < 0) {
      known = known == null ? new IdentityHashMap<>() : known;
      walk = new Walk(outer, true, node);
      // No term contains itself, so a walk that is found again has ended.
      Walk earlier = known.putIfAbsent(node, walk);
      if (earlier != null) {
        outer.end(earlier.sum);
        return outer;
      }
      credit = Sampling.BETWEEN;
    }
    credit -= operator.arity;
    if (node instanceof Run run) {
      long series = outerSeries(run);
      walk.sum += walk.weight * series * outerOwn(run, operator);
      walk.weight *= power(series);
    }
    walk.spine = spine(node, operator);
    walk.own = operator.seed + walk.spine;
    walk.position = 0;
    return walk;
  }

  /**
   * Mixes in arguments. Returns a new walk if one is a compound term; else moves down the spine.
   */
  private static Walk advance(Walk walk) {
    Node node = walk.node;
    OperatorSyntax operator = node.operatorSyntax();
    while (walk.position < operator.arity) {
      int position = walk.position++;
      if (operator.primitives[position] != null) {
        walk.own = mix(walk.own, primitive(node, operator, position));
      } else if (position != walk.spine) {
        Object argument = stored(node, position);
        if (!(argument instanceof Node operand)) {
          walk.own = mix(walk.own, value(argument));
        } else if (operand.operatorSyntax().arity == 0) {
          walk.own = mix(walk.own, operand.operatorSyntax().seed);
        } else {
          return new Walk(walk, false, operand);
        }
      }
    }
    walk.sum += walk.weight * walk.own;
    walk.weight *= FACTOR;
    walk.node = walk.spine == NO_SPINE ? null : (Node) stored(node, walk.spine);
    walk.position = -1;
    return walk;
  }

  /** Whether a term is of another runtime, or too large to spell out, and so is not walked. */
  private static boolean isOpaque(Node node) {
    return node instanceof UsedTerms.View || Values.cannotBeSpelled(node);
  }

  private static int opaque(Node node) {
    return node instanceof UsedTerms.View view ? view.term.hashCode() : Values.hash(node);
  }

  private static int primitive(Node node, OperatorSyntax operator, int position) {
    long bits = node.bits(position);
    return operator.primitives[position] == LiteralType.INT ? (int) bits : Long.hashCode(bits);
  }

  /** The hash code of an enum's constant differs between runs. */
  private static int value(Object value) {
    return value instanceof Enum<?> constant ? constant.name().hashCode() : value.hashCode();
  }

  /** As {@link Node#stored}. The JIT inlines more if hashing has call sites of its own. */
  private static Object stored(Node node, int position) {
    return node instanceof Run run ? run.innermost(position) : node.argument(position);
  }

  /** Picks a node's spine: the last candidate that is not a constant, or else the first. */
  private static int spine(Node node, OperatorSyntax operator) {
    int[] candidates = operator.spines;
    for (int i = candidates.length - 1; i > 0; i--) {
      if (((Node) stored(node, candidates[i])).operatorSyntax().arity > 0) {
        return candidates[i];
      }
    }
    return candidates.length == 0 ? NO_SPINE : candidates[0];
  }

  /** The {@code own} of each operator of a run but the innermost. Their spine is the run's. */
  private static long outerOwn(Run run, OperatorSyntax operator) {
    int spine = Run.spine(run);
    long own = operator.seed + spine;
    for (int i = 0; i < operator.arity; i++) {
      if (i != spine) {
        own = mix(own, ((Node) run.innermost(i)).operatorSyntax().seed);
      }
    }
    return own;
  }

  /**
   * {@code 1 + FACTOR + FACTOR^2 + ...}, with a term for each operator of a run but the innermost.
   */
  private static long outerSeries(Run run) {
    int terms = run.repeats(Run.spine(run)) - 1;
    long series = 0;
    for (int bit = Integer.highestOneBit(terms); bit != 0; bit >>>= 1) {
      series *= 1 + power(series);
      series = (terms & bit) == 0 ? series : series * FACTOR + 1;
    }
    return series;
  }

  /** The power of the factor that would come next in a series. */
  private static long power(long series) {
    return series * (FACTOR - 1) + 1;
  }
}
