package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3            | 1 + (2 * 3)
          1 - 2 + 3            | (1 - 2) + 3
          1--2                 | 1 - (-2)
          -1 :d 2 * 3          | (-(1 :d 2)) * 3
          1:d2:d 3             | (1 :d 2) :d 3
          1 ^d 2 ^d -3         | (1 ^d 2) ^d (-3)
          1 : 2 : []           | 1 : (2 : [])
          1 :digit(2)          | 1 : 2
          -[]                  | - []
          -1! & 2 ^d 3         | (-(1!)) & (2 ^d 3)
          half half 1 + 2      | (half (half 1)) + 2
          1 :c 2 :c S(3)       | 1 :c (2 :c S(3))
          append(digit(-1), 2) | {-1} :d 2
          1 :d -1              | 1 :d -1
          plus(empty(), ((1))) | [] + 1
          1+2+3+4*5*6*7+8      | (((1 + 2) + 3) + (((4 * 5) * 6) * 7)) + 8
          S(S(- - -S(S(1!!)))) | S(S(-(-(-S(S((1!)!))))))
          −1 · 2 × 3           | ((-1) * 2) * 3
          """)
  void readsAndPrints(String text, String printed) {
    assertThat(Trees.parse(text)).hasToString(printed).isEqualTo(Trees.parse(printed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                     | 0 | expected a term, but the term ends
          1 +                    | 3 | expected a term, but the term ends
          1 + * 2                | 4 | expected a term, but found '*'
          1 2                    | 2 | expected an infix or postfix operator, but found '2'
          T(1)                   | 0 | unknown name 'T'
          12                     | 0 | '12' is out of range: digit takes -1..9
          4294967297             | 0 | '4294967297' is out of range: digit takes -1..9
          1 :d 10                | 5 | '10' is out of range: append takes -1..9
          append(1, 10)          | 10 | '10' is out of range: append takes -1..9
          append(1, 2 + 3)       | 12 | expected ',' or ')', but found '+'
          1 :d S(1)              | 5 | expected a number, but found 'S'
          1 + S(1, 2)            | 4 | S takes 1 argument
          plus(1)                | 0 | plus takes 2 arguments
          S                      | 0 | S takes 1 argument
          empty(1)               | 0 | empty takes 0 arguments
          (1 + (2)               | 0 | this bracket is never closed
          S(1                    | 0 | this call is never closed
          1)                     | 1 | unexpected ')'
          (1, 2)                 | 2 | unexpected ','
          1 & 2 + 3              | 6 | '&' and '+' have no stated order; add brackets
          1 & 2 & 3              | 6 | '&' does not associate; add brackets
          1 + yes                | 4 | expected sort Num, but this has sort Bool
          yes                    | 0 | expected sort Num, but this has sort Bool
          """)
  void saysWhatIsWrongAndWhere(String text, int offset, String reason) {
    TermSyntaxException fault =
        catchThrowableOfType(TermSyntaxException.class, () -> Trees.parse(text));
    assertThat(fault.reason()).isEqualTo(reason);
    assertThat(fault.offset()).isEqualTo(offset);
  }

  @Test
  void namesCharactersThatCannotBeSeen() {
    assertThatThrownBy(() -> Trees.parse("1" + (char) 0)).hasMessageContaining("character U+0000");
    assertThatThrownBy(() -> Trees.parse("1" + (char) 0xfffd)).hasMessageContaining("UTF-8");
  }

  @Test
  void evaluatesNothingOfAFaultyTerm() {
    List<Integer> applied = new ArrayList<>();
    assertThatThrownBy(() -> Trees.syntax().read("S(1) + ", "", (op, arguments) -> applied.add(op)))
        .isInstanceOf(TermSyntaxException.class);
    assertThat(applied).isEmpty();
  }

  @Test
  void readsBackOrRefusesAnyText() {
    String[] tokens = "1 2 - + * ( ) , S half :d :c : ^d ! [] { } & append yes".split(" ");
    Random random = new Random(3);
    int read = 0;
    for (int trial = 0; trial < 50_000; trial++) {
      String text =
          random
              .ints(1 + random.nextInt(7), 0, tokens.length)
              .mapToObj(i -> tokens[i])
              .collect(Collectors.joining(trial % 2 == 0 ? " " : ""));
      Object term;
      try {
        term = Trees.parse(text);
      } catch (TermSyntaxException e) {
        assertThat(e.offset()).isBetween(0, text.length());
        continue;
      }
      assertThat(Trees.parse(term.toString())).as(text).isEqualTo(term);
      read++;
    }
    assertThat(read).isGreaterThan(1000);
  }
}
