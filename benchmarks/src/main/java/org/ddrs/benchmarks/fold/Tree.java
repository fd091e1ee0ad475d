package org.ddrs.benchmarks.fold;

/** The terms of {@code Fold}, as a Java programmer would declare them. */
sealed interface Tree {
  /** A constant. */
  record Num(long value) implements Tree {}

  /** A variable. */
  record Var(String name) implements Tree {}

  /** A sum. */
  record Add(Tree left, Tree right) implements Tree {}

  /** A product. */
  record Mul(Tree left, Tree right) implements Tree {}

  /** A shift to the left. */
  record Shl(Tree operand, int bits) implements Tree {}
}
