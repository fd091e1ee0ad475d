package it.sql;

import it.records.where.Where;
import java.util.List;

/** Conditions, which call the normaliser that is generated from them. */
public sealed interface Expr {
  /** A column of the table. */
  record Column(String name) implements Expr {}

  /** A negation. */
  record Not(Expr operand) implements Expr {}

  /** A conjunction. */
  record And(List<Expr> parts) implements Expr {}

  /** A later build replaces this. */
  record Spare(Expr operand) implements Expr {}

  /** Constants of the same sort. */
  enum Truth implements Expr {
    TRUE,
    FALSE
  }

  default Expr simplified() {
    return Where.normalise(this);
  }
}
