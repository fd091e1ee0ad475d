package org.ddrs.generator.internal.model.spec;

import java.util.Comparator;
import java.util.List;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.runtime.LiteralType;

/**
 * The total order behind {@code compare}, on terms of one sort. Operators are in declared order,
 * and terms with the same operator compare by their arguments, from left to right. Variables come
 * first, by their names.
 */
public record TermOrder(Signature signature, Fuel fuel) implements Comparator<Term> {
  /** Gives -1, 0 or 1, and 0 only for equal terms. */
  @Override
  public int compare(Term left, Term right) {
    fuel.spend(1);
    if (left instanceof Term.Variable || right instanceof Term.Variable) {
      return withVariable(left, right);
    }
    if (left instanceof Term.Literal != right instanceof Term.Literal) {
      return left instanceof Term.Literal ? -1 : 1;
    }
    if (left instanceof Term.Literal one) {
      return LiteralType.compare(one.value(), ((Term.Literal) right).value());
    }
    if (left.equals(right)) {
      return 0;
    }
    Symbol one = ((Term.Application) left).symbol();
    Symbol other = ((Term.Application) right).symbol();
    int order = compare(one.operator(), other.operator());
    List<Object> lefts = one.arguments(Integer::valueOf, left.operands());
    List<Object> rights = other.arguments(Integer::valueOf, right.operands());
    for (int i = 0; order == 0 && i < lefts.size(); i++) {
      order =
          lefts.get(i) instanceof Term operand
              ? compare(operand, (Term) rights.get(i))
              : LiteralType.compare(lefts.get(i), rights.get(i));
    }
    return order;
  }

  /** No signature has the built-in operations, which stay only in an open term. */
  private int compare(Operator one, Operator other) {
    return one.kind() instanceof Builtin || other.kind() instanceof Builtin
        ? Integer.signum(one.name().compareTo(other.name()))
        : Integer.compare(signature.ordinal(one), signature.ordinal(other));
  }

  private static int withVariable(Term left, Term right) {
    if (left instanceof Term.Variable one && right instanceof Term.Variable other) {
      int order = Integer.signum(one.name().compareTo(other.name()));
      return order != 0 ? order : Integer.compare(one.number(), other.number());
    }
    return left instanceof Term.Variable ? -1 : 1;
  }
}
