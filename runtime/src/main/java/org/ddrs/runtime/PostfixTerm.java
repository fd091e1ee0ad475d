package org.ddrs.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A term that has been read but not evaluated: operands before their operator, in one array. */
final class PostfixTerm {
  private static final int INDEX = -1;

  private static final int NUMBER = -2;
  private static final int LITERAL = -3;

  /**
   * A sequence of instructions. Each is INDEX and a value; NUMBER or LITERAL and a slot in its
   * list; or an operator, its arity, and the parameter position of each operand.
   */
  private int[] code = new int[32];

  private int length;

  /** What each number stands for. */
  private final List<Function<Syntax.Algebra, Object>> numbers = new ArrayList<>();

  private final List<Object> literals = new ArrayList<>();

  private String sort;

  /** The name of the sort of the whole term. */
  String sort() {
    return sort;
  }

  void setSort(String sort) {
    this.sort = sort;
  }

  /** Whether the whole term is one number. */
  boolean isNumber() {
    return length == 2 && code[0] == NUMBER;
  }

  /** Adds a number whose sort is not known yet, and gives its slot. */
  int addNumber() {
    add(NUMBER);
    add(numbers.size());
    numbers.add(null);
    return numbers.size() - 1;
  }

  void setNumber(int slot, Function<Syntax.Algebra, Object> meaning) {
    numbers.set(slot, meaning);
  }

  void addIndex(int value) {
    add(INDEX);
    add(value);
  }

  void addLiteral(Object value) {
    add(LITERAL);
    add(literals.size());
    literals.add(value);
  }

  void addApplication(int operator, List<Integer> positions) {
    add(operator);
    add(positions.size());
    for (int position : positions) {
      add(position);
    }
  }

  private void add(int word) {
    if (length == code.length) {
      code = Arrays.copyOf(code, 2 * length);
    }
    code[length++] = word;
  }

  Object evaluate(Syntax.Algebra algebra) {
    List<Object> stack = new ArrayList<>();
    int next = 0;
    while (next < length) {
      int operator = code[next++];
      if (operator == INDEX) {
        stack.add(code[next++]);
      } else if (operator == LITERAL) {
        stack.add(literals.get(code[next++]));
      } else if (operator == NUMBER) {
        stack.add(numbers.get(code[next++]).apply(algebra));
      } else {
        Object[] arguments = new Object[code[next++]];
        for (int operand = arguments.length - 1; operand >= 0; operand--) {
          arguments[code[next + operand]] = stack.remove(stack.size() - 1);
        }
        next += arguments.length;
        stack.add(algebra.apply(operator, arguments));
      }
    }
    return stack.get(0);
  }
}
