package acme;

import gen.where.Where;
import java.util.List;
import java.util.Optional;

/** Conditions, with a component of each kind. */
public sealed interface Expr {
  record Not(Expr operand) implements Expr {}

  record And(List<Expr> parts) implements Expr {}

  record Or(List<? extends Expr> parts) implements Expr {
    public Or {
      parts = List.copyOf(parts);
    }
  }

  record Compare(Op op, Expr left, Expr right) implements Expr {}

  record In(Expr item, List<List<Long>> rows) implements Expr {}

  record Group(Expr inner) implements Expr {}

  record Var(String name) implements Expr {}

  record Num(Long value) implements Expr {}

  record Null() implements Expr {}

  record Odd(float weight, byte[] data, Optional<String> alias, List<Not> kept) implements Expr {}

  enum Truth implements Expr {
    TRUE,
    FALSE {},
    UNKNOWN
  }

  enum Op {
    EQ,
    NE,
    UNEQUAL
  }

  default Expr simplified() {
    return Where.normalise(this);
  }
}
