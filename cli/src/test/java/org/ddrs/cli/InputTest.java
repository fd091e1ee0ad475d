package org.ddrs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.ddrs.generator.RewriteSystem.Query;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terms and calls as people really give them. */
class InputTest {
  private static final String[] COUNT = {"trace", "--count", "Nat1"};

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTermsAsOtherProgramsSaveThem(String charset) throws Exception {
    Result clean = Result.piped("1 + 1\n\n2 * 2\n?\n", COUNT);
    assertThat(clean.out()).hasSize(2);
    for (String ending : List.of("\r\n", "\r")) {
      String text =
          (char) 0xfeff + String.join(ending, "1\t+" + (char) 0xa0 + "1", "", "2 × 2", "?");
      assertThat(Result.piped(text.getBytes(charset), COUNT)).isEqualTo(clean);
    }
  }

  @Test
  void namesAnEncodingThatItCannotRead() {
    Result legacy = Result.piped("2 × 2\n0\n".getBytes(StandardCharsets.ISO_8859_1), COUNT);
    assertThat(legacy)
        .isEqualTo(
            new Result(
                1,
                List.of("0"),
                List.of(
                    "<stdin>:1:3: error: these bytes are not valid UTF-8; give the terms in UTF-8")));
    assertThat(Result.piped("0\n".getBytes(StandardCharsets.UTF_16LE), COUNT).err().get(0))
        .contains("UTF-16 with no byte-order mark");
  }

  /** The second half of this character is what stands for malformed bytes. */
  @Test
  void goesOnAfterALineThatIsTooLong() throws Exception {
    String pair = Character.toString(0x10000);
    byte[] text = ("123456\r\n12345\n" + pair).getBytes(StandardCharsets.UTF_8);
    InputLines lines = new InputLines(new ByteArrayInputStream(text), 5);
    assertThatThrownBy(lines::next).hasMessageContaining("more than 5 characters");
    assertThat(lines.next()).contains(new Query("12345", "<stdin>", 2));
    assertThat(lines.next()).contains(new Query(pair, "<stdin>", 3));
    assertThat(lines.next()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      textBlock =
          """
          expand IntDib                   ! known spec; did you mean 'IntDub'?
          expand pom.xlm                  ! no such file; did you mean 'pom.xml'?
          trace IntDub sucessor(0)        ! unknown name 'sucessor'; did you mean 'successor'?
          eval IntDub --nubmer 1          ! Unknown option: '--nubmer'; did you mean '--number'?
          export IntDub --to latx         ! did you mean 'latex'?
          chekc IntDub                    ! Did you mean: ddrs check
          eval IntDub --max-steps 1e3     ! '1e3' is not a whole number, or is too large
          check IntDub --timeout 2,5      ! '2,5' is not a number such as 2.5
          generate D1 -o x --release new  ! 'new' is not a whole number, or is too large
          """)
  void saysWhatIsWrongWithACall(String call, String message) {
    Result result = Result.run(call.split(" "));
    assertThat(result.status()).isPositive();
    assertThat(String.join("\n", result.err()))
        .contains(message)
        .doesNotContain("Exception", "java.lang");
  }
}
