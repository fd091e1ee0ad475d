package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A misspelt name, at each kind of place in each format. */
class SuggestionsTest {
  private static final Map<String, String> SPECS =
      Map.of(
          "ddrs",
          """
          spec Test extends Parent with radix = 3
          sort Other
          var value: Number
          op word(text: String): Other
          op modulo(x: Number, y: Number): Number written x mod y left 5
          op digit(index: 0..radix): Number means index
          normal forms
            Small = zero | Smaller
            Smaller = zero
          rules
            digit(place) mod value = value for place in 0..1
          """,
          "rec",
          """
          REC-SPEC Test : Library
          SORTS
            Other
          CONS
            zero : -> Number
          OPNS
            next : Number -> Number
          VARS
            Value : Number
          RULES
            next(Value) -> zero
          END-SPEC
          """,
          "ari",
          "(format MSTRS) (sort Number) (fun zero Number) (fun next (-> Number Number)) (rule (next x) zero)",
          "trs",
          "(VAR x) (RULES next(x) -> x)");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          ddrs ! spec Test      ! Spec Test      ! spec
          ddrs ! extends        ! extend         ! extends
          ddrs ! Parent         ! Parnet         ! Parent
          ddrs ! with radix     ! with radiks    ! radix
          ddrs ! sort Other     ! srot Other     ! sort
          ddrs ! value: Number  ! value: number  ! Number
          ddrs ! String         ! Strng          ! String
          ddrs ! written        ! writen         ! written
          ddrs ! 0..radix       ! 0..radx        ! radix
          ddrs ! means index    ! means indx     ! index
          ddrs ! normal forms   ! normal form    ! normal forms
          ddrs ! | Smaller      ! | Smallerr     ! Smaller
          ddrs ! rules          ! rule           ! rules
          ddrs ! digit(place)   ! digti(place)   ! digit
          ddrs ! digit(place)   ! digit(plase)   ! place
          ddrs ! mod value      ! mdo value      ! mod
          ddrs ! = value        ! = vlaue        ! value
          rec  ! Library        ! Libary         ! library.rec
          rec  ! SORTS          ! SORT           ! SORTS
          rec  ! OPNS           ! OPS            ! OPNS
          rec  ! : -> Number    ! : -> Numbr     ! Number
          rec  ! next(Value)    ! nxet(Value)    ! next
          rec  ! next(Value)    ! next(Valeu)    ! Value
          ari  ! (rule          ! (rules         ! rule
          ari  ! zero Number    ! zero Nubmer    ! Number
          ari  ! (next x)       ! (nextt x)      ! next
          ari  ! x) zero        ! x) zeor        ! zero
          trs  ! RULES          ! RULE           ! RULES
          """)
  void suggestsTheNearName(String format, String right, String wrong, String meant)
      throws Exception {
    Files.writeString(
        folder.resolve("Parent.ddrs"),
        "spec Parent\nparam radix = 2\nsort Number\nop zero: Number");
    Files.writeString(folder.resolve("library.rec"), "REC-SPEC Library\nSORTS\n Number\nEND-SPEC");
    Path file = Files.writeString(folder.resolve("Test." + format), SPECS.get(format));
    assertThat(Fixtures.read(file).rules()).isNotEmpty();
    Files.writeString(file, SPECS.get(format).replace(right, wrong));
    assertThat(Fixtures.errors(() -> Fixtures.read(file)))
        .anyMatch(line -> line.endsWith("; did you mean '" + meant + "'?"));
  }
}
