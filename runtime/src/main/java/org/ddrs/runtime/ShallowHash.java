package org.ddrs.runtime;

import java.util.Objects;

/**
 * Hashes the arguments of a call for a {@link Memo}, in bounded time however large the terms are.
 *
 * <p>The top of a term is hashed by its operators, and what lies below that by identity. So two
 * terms have one hash if they are small and equal, or are built alike on the same parts. Equal
 * terms that differ in hash only cost a hit. A term that carries its value is hashed by that, so
 * that it is not spelled out.
 */
final class ShallowHash {
  /** How far a chain is followed. A node with several operands gives each a part of this. */
  private static final int REACH = 48;

  private ShallowHash() {}

  static int of(int method, Object[] arguments) {
    long hash = method;
    for (Object argument : arguments) {
      hash =
          OperatorSyntax.mix(
              hash, argument instanceof Node node ? of(node, REACH) : Objects.hashCode(argument));
    }
    return (int) hash;
  }

  private static long of(Node node, int reach) {
    if (node instanceof UsedTerms.View view) {
      return view.term.hashCode();
    }
    if (Values.isValued(node) && (node.small() != Small.NONE || node.big() != null)) {
      return Values.hash(node);
    }
    OperatorSyntax operator = node.operatorSyntax();
    if (operator.arity > REACH) {
      return System.identityHashCode(node);
    }
    int branches = 0;
    for (int i = 0; i < operator.arity; i++) {
      if (operator.isTerm[i] && !isConstant((Node) Node.stored(node, i))) {
        branches++;
      }
    }
    if (branches > 0 && reach == 0) {
      return System.identityHashCode(node);
    }
    int below = branches > 1 ? reach / (2 * branches) : Math.max(0, reach - 1);
    long hash = operator.seed;
    for (int i = 0; i < operator.arity; i++) {
      if (operator.isTerm[i]) {
        int repeats = node instanceof Run run ? run.repeats(i) : 0;
        hash = OperatorSyntax.mix(hash + repeats, of((Node) Node.stored(node, i), below));
      } else {
        hash =
            OperatorSyntax.mix(
                hash, operator.primitives[i] != null ? node.bits(i) : node.argument(i).hashCode());
      }
    }
    return hash;
  }

  private static boolean isConstant(Node node) {
    return node instanceof UsedTerms.View || node.operatorSyntax().arity == 0;
  }
}
