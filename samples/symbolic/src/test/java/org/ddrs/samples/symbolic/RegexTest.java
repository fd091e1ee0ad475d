package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.ddrs.samples.automata.Dfa;
import org.ddrs.samples.symbolic.regex.Re;
import org.ddrs.samples.symbolic.regex.Regex;
import org.junit.jupiter.api.Test;

class RegexTest {
  private static final String ALPHABET = "abc";

  /** One expression, for each of the two engines. */
  private record Both(Re re, String pattern) {}

  private static Both expression(Random random, int depth) {
    if (depth == 0) {
      char letter = ALPHABET.charAt(random.nextInt(ALPHABET.length()));
      return switch (random.nextInt(12)) {
        case 0 -> new Both(Regex.nothing(), "(?!)");
        case 1 -> new Both(Regex.empty(), "(?:)");
        default -> new Both(Regex.letter(letter), "" + letter);
      };
    }
    Both left = expression(random, depth - 1);
    Both right = expression(random, random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> new Both(Regex.star(left.re), "(?:" + left.pattern + ")*");
      case 1, 2 ->
          new Both(
              Regex.union(left.re, right.re), "(?:" + left.pattern + "|" + right.pattern + ")");
      default -> new Both(Regex.concat(left.re, right.re), left.pattern + right.pattern);
    };
  }

  @Test
  void theAutomatonAcceptsWhatJavaMatches() {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < 5; i++) {
      for (char letter : ALPHABET.toCharArray()) {
        words.add(words.get(i) + letter);
      }
    }
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 500; trial++) {
      Both expression = expression(random, 1 + trial % 5);
      Dfa automaton = new Dfa(expression.re, ALPHABET);
      List<String> matched =
          words.stream().filter(Pattern.compile(expression.pattern).asMatchPredicate()).toList();

      assertThat(words.stream().filter(automaton::accepts).toList())
          .as(expression.pattern)
          .isEqualTo(matched);
      accepted += matched.size();
    }
    assertThat(accepted).isGreaterThan(2000);
  }

  /** An automaton for "the tenth letter from the end is a" has to remember ten letters. */
  @Test
  void theLawsKeepTheStatesFew() {
    Re any = Regex.parse("'a' | 'b'");
    Re expression = Regex.concat(Regex.star(any), Regex.letter('a'));
    for (int i = 0; i < 9; i++) {
      expression = Regex.concat(expression, any);
    }
    Dfa automaton = new Dfa(expression, "ab");

    assertThat(automaton.size()).isEqualTo(1024);
    assertThat(automaton.accepts("babbbbbbbbb")).isTrue();
    assertThat(automaton.accepts("abbbbbbbbbc")).isFalse();
  }
}
