package org.ddrs.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionTest {
  private static final List<String> KNOWN =
      List.of("times", "timer", "S", "plus", "successor", "x");

  @ParameterizedTest
  @CsvSource({
    "s, S",
    "pls, plus",
    "pluss, plus",
    "pkus, plus",
    "lpus, plus",
    "PLUS, plus",
    "sucesor, successor",
    "time, timer",
    "Times, times"
  })
  void findsTheNearest(String written, String meant) {
    assertThat(Suggestion.of(written, KNOWN)).isEqualTo("; did you mean '" + meant + "'?");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "y", "xs", "minus", "succ", "plus"})
  void isSilentIfNoneIsNear(String written) {
    assertThat(Suggestion.of(written, KNOWN)).isEmpty();
  }
}
