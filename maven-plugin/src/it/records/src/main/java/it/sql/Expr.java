package it.sql;

import it.records.where.Where;
import java.util.List;

public sealed interface Expr {
  record Column(String name) implements Expr {}

  record Not(Expr operand) implements Expr {}

  record And(List<Expr> parts) implements Expr {}

  record Spare(Expr operand) implements Expr {}

  enum Truth implements Expr {
    TRUE,
    FALSE
  }

  default Expr simplified() {
    return Where.normalise(this);
  }
}
