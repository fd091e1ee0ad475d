package acme;

import gen.where.Where;
import java.util.List;
import java.util.Optional;

/** Conditions, with a component of each kind. */
public sealed interface Expr {
  /** A negation. */
  record Not(Expr operand) implements Expr {}

  /** A conjunction. */
  record And(List<Expr> parts) implements Expr {}

  /** A disjunction, which copies its list. */
  record Or(List<? extends Expr> parts) implements Expr {
    public Or {
      parts = List.copyOf(parts);
    }
  }

  /** A comparison. */
  record Compare(Op op, Expr left, Expr right) implements Expr {}

  /** Has nested lists of values. */
  record In(Expr item, List<List<Long>> rows) implements Expr {}

  /** Has no rules. */
  record Group(Expr inner) implements Expr {}

  /** A variable. */
  record Var(String name) implements Expr {}

  /** Has a boxed value. */
  record Num(Long value) implements Expr {}

  /** Has no component. */
  record Null() implements Expr {}

  /** Has only values, some of which look like terms. */
  record Odd(float weight, byte[] data, Optional<String> alias, List<Not> kept) implements Expr {}

  /** Constants of the same sort. */
  enum Truth implements Expr {
    TRUE,
    FALSE {},
    UNKNOWN
  }

  /** A sort of its own. */
  enum Op {
    EQ,
    NE,
    UNEQUAL
  }

  default Expr simplified() {
    return Where.normalise(this);
  }
}
