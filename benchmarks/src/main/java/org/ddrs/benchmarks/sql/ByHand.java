package org.ddrs.benchmarks.sql;

import java.util.ArrayList;
import java.util.List;
import org.ddrs.samples.sql.Condition;
import org.ddrs.samples.sql.Condition.And;
import org.ddrs.samples.sql.Condition.Equal;
import org.ddrs.samples.sql.Condition.In;
import org.ddrs.samples.sql.Condition.Less;
import org.ddrs.samples.sql.Condition.Not;
import org.ddrs.samples.sql.Condition.Or;
import org.ddrs.samples.sql.Condition.Truth;
import org.ddrs.samples.sql.Operand;

/**
 * The rules of {@code Where} as a careful programmer would write them: one pass over each list, no
 * copy until something changes, and the same object back if nothing does.
 */
final class ByHand {
  private ByHand() {}

  static Condition normalise(Condition condition) {
    if (condition instanceof Not not) {
      Condition operand = normalise(not.operand());
      return operand == not.operand() && isAtom(operand) ? not : negate(operand);
    } else if (condition instanceof And and) {
      return junction(and, and.parts(), true);
    } else if (condition instanceof Or or) {
      return junction(or, or.parts(), false);
    } else if (condition instanceof Equal equal) {
      return fold(equal);
    } else if (condition instanceof Less less) {
      return fold(less);
    } else if (condition instanceof In in && in.choices().size() == 1) {
      return fold(new Equal(in.value(), in.choices().get(0)));
    }
    return condition;
  }

  private static boolean isAtom(Condition condition) {
    return condition instanceof Equal || condition instanceof Less || condition instanceof In;
  }

  /** Takes a normal form. The negated parts of one need no further rule. */
  private static Condition negate(Condition normal) {
    if (normal instanceof Truth truth) {
      return truth == Truth.TRUE ? Truth.FALSE : truth == Truth.FALSE ? Truth.TRUE : truth;
    } else if (normal instanceof Not not) {
      return not.operand();
    } else if (normal instanceof And and) {
      return new Or(negated(and.parts()));
    }
    return normal instanceof Or or ? new And(negated(or.parts())) : new Not(normal);
  }

  private static List<Condition> negated(List<Condition> parts) {
    List<Condition> negated = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      negated.add(negate(parts.get(i)));
    }
    return negated;
  }

  /** Like the rules, it normalises every part, even after one that decides the whole. */
  private static Condition junction(Condition original, List<Condition> parts, boolean isAnd) {
    Truth unit = isAnd ? Truth.TRUE : Truth.FALSE;
    Truth zero = isAnd ? Truth.FALSE : Truth.TRUE;
    List<Condition> kept = null;
    boolean isDecided = false;
    for (int i = 0; i < parts.size(); i++) {
      Condition given = parts.get(i);
      Condition part = normalise(given);
      List<Condition> inner =
          isAnd
              ? (part instanceof And and ? and.parts() : null)
              : (part instanceof Or or ? or.parts() : null);
      isDecided |= part == zero;
      if (isDecided || (kept == null && part == given && part != unit && inner == null)) {
        continue;
      }
      if (kept == null) {
        kept = new ArrayList<>(parts.size() + 4);
        addAll(kept, parts, i);
      }
      if (inner != null) {
        addAll(kept, inner, inner.size());
      } else if (part != unit) {
        kept.add(part);
      }
    }
    List<Condition> all = kept == null ? parts : kept;
    if (isDecided || all.size() <= 1) {
      return isDecided ? zero : all.isEmpty() ? unit : all.get(0);
    }
    return kept == null ? original : isAnd ? new And(kept) : new Or(kept);
  }

  private static void addAll(List<Condition> kept, List<Condition> parts, int count) {
    for (int i = 0; i < count; i++) {
      kept.add(parts.get(i));
    }
  }

  private static Condition fold(Equal equal) {
    if (equal.left() == Operand.Null.NULL || equal.right() == Operand.Null.NULL) {
      return Truth.UNKNOWN;
    }
    return equal.left() instanceof Operand.Literal m && equal.right() instanceof Operand.Literal n
        ? truth(m.value() == n.value())
        : equal;
  }

  private static Condition fold(Less less) {
    if (less.left() == Operand.Null.NULL || less.right() == Operand.Null.NULL) {
      return Truth.UNKNOWN;
    }
    return less.left() instanceof Operand.Literal m && less.right() instanceof Operand.Literal n
        ? truth(m.value() < n.value())
        : less;
  }

  private static Truth truth(boolean holds) {
    return holds ? Truth.TRUE : Truth.FALSE;
  }
}
