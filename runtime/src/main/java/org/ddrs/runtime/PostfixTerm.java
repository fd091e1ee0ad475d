package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A term that has been read but not evaluated: operands before their operator, in one array. What
 * an instruction means may depend on text after it, so it is reserved first and filled in later.
 */
final class PostfixTerm {
  /** In place of an operator: the one operand, or the literal's value, is the result. */
  static final int NONE = -1;

  /** In place of a number of operands. */
  private static final int LITERAL = -1;

  private static final int HEADER = 3;

  /**
   * A sequence of instructions. Each is an operator, its arity, and a number of operands followed
   * by the parameter position of each. For a literal it is an operator, a slot in {@link #values},
   * and {@link #LITERAL}.
   */
  private int[] code = new int[32];

  private int length;

  /** Null for a literal that stands for an operator with no parameter. */
  private final List<Object> values = new ArrayList<>();

  private String sort;

  /** The name of the sort of the whole term. */
  String sort() {
    return sort;
  }

  void setSort(String sort) {
    this.sort = sort;
  }

  /** Whether the whole term is one literal. */
  boolean isLiteral() {
    return length == HEADER && code[2] == LITERAL;
  }

  /** Reserves an instruction for a literal, and gives its address. */
  int addLiteral() {
    int address = reserve(HEADER);
    code[address + 1] = values.size();
    code[address + 2] = LITERAL;
    values.add(null);
    return address;
  }

  void setLiteral(int address, int operator, Object value) {
    code[address] = operator;
    values.set(code[address + 1], value);
  }

  /** Reserves an instruction for an application, and gives its address. */
  int addApplication(int operands) {
    int address = reserve(HEADER + operands);
    code[address] = NONE;
    code[address + 2] = operands;
    return address;
  }

  void setApplication(int address, Spelling spelling, OperatorSyntax operator) {
    code[address] = operator.ordinal;
    code[address + 1] = operator.arity;
    for (int operand = 0; operand < code[address + 2]; operand++) {
      code[address + HEADER + operand] = spelling.position(operator, operand);
    }
  }

  private int reserve(int words) {
    while (code.length - length < words) {
      code = Arrays.copyOf(code, Text.twice(code.length));
    }
    length += words;
    return length - words;
  }

  Object evaluate(Syntax.Algebra algebra) {
    List<Object> stack = new ArrayList<>();
    for (int next = 0; next < length; next += HEADER + Math.max(0, code[next + 2])) {
      int operator = code[next];
      if (code[next + 2] == LITERAL) {
        Object value = values.get(code[next + 1]);
        stack.add(
            operator == NONE
                ? value
                : algebra.apply(operator, value == null ? new Object[0] : new Object[] {value}));
      } else if (operator != NONE) {
        Object[] arguments = new Object[code[next + 1]];
        for (int operand = code[next + 2] - 1; operand >= 0; operand--) {
          Object argument = stack.remove(stack.size() - 1);
          if (code[next + HEADER + operand] != Notation.FIXED) {
            arguments[code[next + HEADER + operand]] = argument;
          }
        }
        stack.add(algebra.apply(operator, arguments));
      }
    }
    return stack.get(0);
  }
}
