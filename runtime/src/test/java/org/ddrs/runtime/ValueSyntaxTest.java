package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values in notations, leaves, and overloaded symbols. */
class ValueSyntaxTest {
  private static final Notations SPEC =
      new Notations(
          """
          number E VALUE _ long
          real E VALUE _ double
          text E VALUE _ String
          letter E VALUE _ char
          truth E VALUE _ boolean
          plus E INFIX + E E
          power E INFIX ^ E E
          negate E PREFIX - E
          factorial E POSTFIX ! E
          shift E INFIX << E int
          at E PREFIX @ String
          due E CALL due Day
          size int CALL size E
          today Day CALL today
          digit N NUMERAL _ i
          sum N INFIX + N N
          opposite N PREFIX - N
          append N NUMBERED_POSTFIX :d N i
          money M VALUE _ BigDecimal
          true B CALL true
          same B INFIX == E E
          sameNumber B INFIX == N N
          one B CALL f E
          two B CALL f E N
          f B CALL f N
          !secret B CALL secret
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1 + 2                | `` | plus(number(1), number(2))           | 1 + 2
          1 + 2                | N  | sum(digit(1), digit(2))              | 1 + 2
          1 + 2 + 3 :d 4       | `` | sum(sum(digit(1), digit(2)), append(digit(3), 4)) | (1 + 2) + (3 :d 4)
          -3                   | `` | number(-3)                           | -3
          -3                   | N  | opposite(digit(3))                   | -3
          - 3                  | E  | negate(number(3))                    | -(3)
          --3                  | E  | negate(number(-3))                   | -(-3)
          1 + -3               | E  | plus(number(1), number(-3))          | 1 + -3
          -3 ^ -2              | E  | power(number(-3), number(-2))        | (-3) ^ -2
          -3!                  | E  | factorial(number(-3))                | (-3)!
          -3 :d 4              | `` | opposite(append(digit(3), 4))        | -(3 :d 4)
          -9223372036854775808 | E  | number(-9223372036854775808)         | -9223372036854775808
          2e-3 + -Infinity     | E  | plus(real(0.002), real(-Infinity))   | 0.002 + -Infinity
          -NaN                 | E  | negate(real(NaN))                    | -(NaN)
          real(2)              | E  | real(2.0)                            | 2.0
          'a' + "a"            | E  | plus(letter('a'), text("a"))         | 'a' + "a"
          true                 | E  | truth(true)                          | true
          true                 | B  | true                                 | true
          1 << -2              | E  | shift(number(1), -2)                 | 1 << -2
          1 << size(@"x")      | E  | shift(number(1), size(at("x")))      | 1 << size(@"x")
          size(1)              | `` | size(number(1))                      | size(1)
          due(today)           | E  | due(today)                           | due(today)
          1.50                 | M  | money(1.50)                          | 1.50
          -7                   | M  | money(-7)                            | -7
          1 == 2               | B  | same(number(1), number(2))           | 1 == 2
          sameNumber(1, 2)     | B  | sameNumber(digit(1), digit(2))       | sameNumber(1, 2)
          sameNumber(1, 2 :d 3) | B | sameNumber(digit(1), append(digit(2), 3)) | 1 == (2 :d 3)
          f(1)                 | B  | one(number(1))                       | f(1)
          f(digit(1))          | B  | f(digit(1))                          | f(digit(1))
          f(1, 2)              | B  | two(number(1), digit(2))             | f(1, 2)
          """)
  void readsBySortAndPrints(String text, String sort, String calls, String printed) {
    Node term = SPEC.read(text, sort);
    assertThat(Notations.calls(term)).isEqualTo(calls);
    assertThat(term).hasToString(printed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          9223372036854775808 | E | 0 | '9223372036854775808' is out of range: number takes a long
          1 << 2147483648     | E | 5 | '2147483648' is out of range: shift takes an int
          1 << 1.5            | E | 5 | expected an integer, but found '1.5'
          1 << (1 + 2)        | E | 6 | expected sort int, but this has sort E
          1e999               | E | 0 | '1e999' is out of range: real takes a double
          1e2147483649        | M | 0 | '1e2147483649' is out of range: money takes a BigDecimal
          'ab'                | E | 0 | single quotes must hold one char, up to U+FFFF
          @1                  | E | 1 | expected a string in quotes, but found '1'
          truth(1)            | E | 6 | expected true or false, but found '1'
          due(2020-01-01)     | E | 4 | expected a call that gives a Day (that type has no literals), but found '2020'
          1 + 1.5             | N | 0 | expected sort N, but this has sort E
          1 + 2               | B | 0 | expected sort B, but this has sort E
          "a" + 1 :d 2        | E | 6 | expected sort E, but this has sort N
          "a"                 | M | 0 | no term of sort M is written '"a"'
          f(1, 2, 3)          | B | 0 | f takes 1 or 2 arguments
          secret              | B | 0 | 'secret' is private
          """)
  void saysWhatIsWrongAndWhere(String text, String sort, int offset, String reason) {
    TermSyntaxException fault =
        catchThrowableOfType(TermSyntaxException.class, () -> SPEC.read(text, sort));
    assertThat(fault.reason()).isEqualTo(reason);
    assertThat(fault.offset()).isEqualTo(offset);
  }

  @Test
  void aLeafOfAnUnknownValueIsACall() {
    assertThat(SPEC.read("-number(2) + truth(true) + (1 << size(1))", "E"))
        .hasToString("((-(2)) + true) + (1 << size(1))");
    Node unknown = new Call(new Notations("a long CALL a").operators.get(0), new Object[0]);
    Node leaf = new Call(SPEC.operators.get(0), new Object[] {unknown});
    assertThat(new Call(SPEC.operators.get(5), new Object[] {leaf, leaf}))
        .hasToString("number(a) + number(a)");
  }

  @Test
  void aSpecWithoutDecimalsKeepsItsOwnDotAndExponent() {
    Notations digits = new Notations("d N NUMERAL _ i\ndot N INFIX . N N\nmark N INFIX e N N");
    assertThat(Notations.calls(digits.read("1.5e 2", ""))).isEqualTo("mark(dot(d(1), d(5)), d(2))");
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aChoiceMayStayOpenThroughALongTerm() {
    int length = 100_000;
    String nested = "1 + (".repeat(length) + "1 + 2" + ")".repeat(length);
    Node sum = SPEC.read(nested, "N");
    assertThat(sum.operatorSyntax().name()).isEqualTo("sum");
    assertThat(sum.toString().equals(nested)).isTrue();
    assertThat(SPEC.read("1 + ".repeat(length) + "2 :d 3", "").operatorSyntax().name())
        .isEqualTo("sum");
    BigDecimal decimal = (BigDecimal) SPEC.read("0." + "7".repeat(length), "M").argument(0);
    assertThat(decimal.scale()).isEqualTo(length);
  }
}
