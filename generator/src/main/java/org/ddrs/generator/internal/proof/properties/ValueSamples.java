package org.ddrs.generator.internal.proof.properties;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;

/**
 * Values on which guards and computations are likely to differ: small ones, those that some rules
 * mention with their neighbours, and the edges of the type.
 */
final class ValueSamples {
  private static final int MENTIONED = 16;
  private static final int LONGEST_STRING = 100;
  private static final List<Integer> SMALL = List.of(0, 1, -1, 2, 3);

  private ValueSamples() {}

  /** The plainest come first. A type that the spec declares has none. */
  static List<Term.Literal> of(Sort sort, List<Rule> rules) {
    LiteralType type = sort.literals().orElseThrow();
    Stream<Object> mentioned =
        rules.stream()
            .flatMap(Rule::terms)
            .flatMap(term -> term.subterms(Term.Literal.class).stream())
            .map(Term.Literal::value)
            .distinct()
            .map(value -> around(value, type))
            .filter(values -> !values.isEmpty())
            .limit(MENTIONED)
            .flatMap(List::stream);
    Stream<Object> small =
        type == LiteralType.STRING
            ? Stream.of("a", "b")
            : SMALL.stream().flatMap(number -> type.of(BigInteger.valueOf(number)).stream());
    return Stream.<Stream<?>>of(small, mentioned, edges(type))
        .flatMap(values -> values.map(value -> new Term.Literal(sort, value)))
        .distinct()
        .toList();
  }

  /** An integer may be compared with a value of any numeric type, or with a length. */
  private static List<Object> around(Object value, LiteralType type) {
    if (value instanceof BigInteger number) {
      return Stream.of(number, number.add(BigInteger.ONE), number.subtract(BigInteger.ONE))
          .flatMap(each -> (type == LiteralType.STRING ? ofLength(each) : type.of(each)).stream())
          .toList();
    }
    if (value instanceof Double number && type == LiteralType.DOUBLE) {
      return List.of(number, number + 1, number - 1, Math.nextUp(number), Math.nextDown(number));
    }
    if (value instanceof BigDecimal number && type == LiteralType.BIG_DECIMAL) {
      BigDecimal finer = number.multiply(new BigDecimal("1.0"));
      return List.of(number, finer, number.add(number.ulp()), number.subtract(number.ulp()));
    }
    if (value instanceof Character letter && type == LiteralType.CHAR) {
      return List.of(letter, (char) (letter + 1), (char) (letter - 1));
    }
    return value instanceof String text && type == LiteralType.STRING
        ? List.of(text, text + "a", "a" + text)
        : List.of();
  }

  private static Optional<Object> ofLength(BigInteger length) {
    return length.signum() < 0 || length.compareTo(BigInteger.valueOf(LONGEST_STRING)) > 0
        ? Optional.empty()
        : Optional.of("a".repeat(length.intValue()));
  }

  private static Stream<?> edges(LiteralType type) {
    BigInteger pastLong = BigInteger.ONE.shiftLeft(Long.SIZE);
    return switch (type) {
      case BOOLEAN -> Stream.of(false, true);
      case CHAR -> Stream.of('a', 'A', '0', ' ', Character.MIN_VALUE, Character.MAX_VALUE);
      case STRING -> Stream.of("", "A", "0", " ");
      case INT -> Stream.of(Integer.MAX_VALUE, Integer.MIN_VALUE);
      case LONG -> Stream.of(Long.MAX_VALUE, Long.MIN_VALUE);
      case BIG_INTEGER -> Stream.of(pastLong, pastLong.negate());
      case DOUBLE ->
          Stream.of(
              0.5,
              -0.0,
              Double.NaN,
              Double.POSITIVE_INFINITY,
              Double.NEGATIVE_INFINITY,
              Double.MAX_VALUE,
              -Double.MAX_VALUE,
              Double.MIN_VALUE);
      case BIG_DECIMAL -> Stream.of("0.5", "0.0", "1.0", "1e20").map(BigDecimal::new);
      case OBJECT -> Stream.empty();
    };
  }
}
