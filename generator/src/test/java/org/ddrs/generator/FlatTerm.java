package org.ddrs.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A term of calls in which chains are flat, and commuting operands are in the order of their text.
 * It shares no code with the product. Two are equal just if they are modulo A and C.
 *
 * @param text as in {@code f(a, b, c)}
 */
record FlatTerm(String name, List<FlatTerm> operands, String text) {
  /** The laws of each operator that has any, as some of the letters A, C and I. */
  record Laws(Map<String, String> letters) {
    boolean has(String operator, char law) {
      return letters.getOrDefault(operator, "").indexOf(law) >= 0;
    }

    /** A chain of one operand is that operand. */
    FlatTerm apply(String name, List<FlatTerm> operands) {
      List<FlatTerm> flat = new ArrayList<>();
      for (FlatTerm operand : operands) {
        flat.addAll(has(name, 'A') ? operand.chain(name) : List.of(operand));
      }
      if (has(name, 'C')) {
        flat.sort(Comparator.comparing(FlatTerm::text));
      }
      if (has(name, 'A') && flat.size() == 1) {
        return flat.get(0);
      }
      String list = flat.stream().map(FlatTerm::text).collect(Collectors.joining(", ", "(", ")"));
      return new FlatTerm(name, flat, flat.isEmpty() ? name : name + list);
    }

    FlatTerm read(String text) {
      return take(
          TOKEN
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .collect(Collectors.toCollection(ArrayDeque::new)));
    }

    private FlatTerm take(Deque<String> tokens) {
      String name = tokens.pop();
      List<FlatTerm> operands = new ArrayList<>();
      if ("(".equals(tokens.peek())) {
        while (!tokens.pop().equals(")")) {
          operands.add(take(tokens));
        }
      }
      return apply(name, operands);
    }
  }

  private static final Pattern TOKEN = Pattern.compile("[(),]|[^(),\\s]+");

  boolean isVariable() {
    return name.length() == 1;
  }

  /** Its operands as a chain of an operator. */
  List<FlatTerm> chain(String operator) {
    return name.equals(operator) ? operands : List.of(this);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FlatTerm that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
