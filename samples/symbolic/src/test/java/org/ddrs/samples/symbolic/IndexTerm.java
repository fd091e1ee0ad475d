package org.ddrs.samples.symbolic;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * An index expression as it is written, with its value in unbounded integers. It uses no generated
 * code. A condition has the value 1 or 0.
 */
record IndexTerm(String head, List<IndexTerm> operands) {
  static IndexTerm of(Object head, IndexTerm... operands) {
    return new IndexTerm(head.toString(), List.of(operands));
  }

  static IndexTerm read(String text) {
    String[] tokens = text.replace(" ", "").split("(?=[(),])|(?<=[(),])");
    return read(new ArrayDeque<>(Arrays.asList(tokens)));
  }

  private static IndexTerm read(Deque<String> tokens) {
    String head = tokens.pop();
    if (!"(".equals(tokens.peek())) {
      return of(head);
    }
    tokens.pop();
    IndexTerm left = read(tokens);
    if (tokens.pop().equals(")")) {
      return of(head, left);
    }
    IndexTerm right = read(tokens);
    tokens.pop();
    return of(head, left, right);
  }

  BigInteger value(IntFunction<BigInteger> variables) {
    if (operands.isEmpty()) {
      return head.equals("true") || head.equals("false")
          ? bit(head.equals("true"))
          : new BigInteger(head);
    }
    if (head.equals("v")) {
      return variables.apply(Integer.parseInt(operands.get(0).head));
    }
    BigInteger a = operands.get(0).value(variables);
    BigInteger b = operands.get(1).value(variables);
    return switch (head) {
      case "add" -> a.add(b);
      case "sub" -> a.subtract(b);
      case "mul" -> a.multiply(b);
      case "div" -> b.signum() == 0 ? b : a.subtract(a.mod(b.abs())).divide(b);
      case "mod" -> b.signum() == 0 ? b : a.mod(b.abs());
      case "min" -> a.min(b);
      case "max" -> a.max(b);
      case "lt" -> bit(a.compareTo(b) < 0);
      case "le" -> bit(a.compareTo(b) <= 0);
      case "gt" -> bit(a.compareTo(b) > 0);
      case "ge" -> bit(a.compareTo(b) >= 0);
      case "eq" -> bit(a.equals(b));
      case "ne" -> bit(!a.equals(b));
      case "and" -> bit(a.signum() != 0 && b.signum() != 0);
      default -> throw new IllegalArgumentException("no operator " + head);
    };
  }

  private static BigInteger bit(boolean holds) {
    return holds ? BigInteger.ONE : BigInteger.ZERO;
  }

  @Override
  public String toString() {
    return operands.isEmpty()
        ? head
        : operands.stream()
            .map(IndexTerm::toString)
            .collect(Collectors.joining(", ", head + "(", ")"));
  }
}
