package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names are as wide as Java's, in specs, in terms and in generated code. */
class NamesTest {
  private static final String START = "spec Test\nsort T\nvar x, y: T\nop a: T\n";

  @TempDir Path folder;

  private Loaded load(String spec) throws Exception {
    return Loaded.of(Backend.of(Fixtures.read(folder, spec)), false, false);
  }

  private List<String> errors(String spec) {
    return Fixtures.errors(() -> Fixtures.read(folder, spec)).stream()
        .map(error -> error.replaceFirst(".*Test.ddrs:", ""))
        .toList();
  }

  /** Compiling includes doclint, which reads the names in the Javadoc. */
  @Test
  void generatedCodeHasTheNames() throws Exception {
    Loaded code =
        load(
            """
            spec 𐐨गणित
            sort संख्या, 𠀀
            var मान, m$, 𝑦: संख्या
            op शून्य: संख्या
            op अगला(पहला: संख्या): संख्या
            op Ⅷ‿x٣(n: संख्या): संख्या  written Ⅷ n
            op a\u200cb: संख्या
            op ab: संख्या
            op caf\u00e9: संख्या
            op cafe\u0301: संख्या
            op US$(€: संख्या, $L: संख्या): संख्या
            op 𐐀गणित$Rules: संख्या
            op 𐐩(𝑥: संख्या, x: संख्या, 𠀁: 0..3): 𠀀
            op 𑄌𑄋𑄴: संख्या
            op 𱍐: संख्या
            rules
              US$(अगला(मान), m$) = अगला(US$(मान, m$))
              US$(शून्य, 𝑦) = Ⅷ 𝑦
            """);
    assertThat(code.call("parse", "US$(अगला(शून्य), 𑄌𑄋𑄴)")).hasToString("अगला(Ⅷ 𑄌𑄋𑄴)");
    assertThat(code.call("अगला", code.call("शून्य"))).hasToString("अगला(शून्य)");
    assertThat(code.call("ab")).hasToString("ab");
    assertThat(code.call("ab_")).hasToString("a\u200cb");
    assertThat(code.call("cafe\u0301").getClass().getSimpleName()).isEqualTo("Cafe\u0301_");
    for (String term : List.of("a\u200cb", "cafe\u0301", "𐐩(𱍐, 𐐀गणित$Rules, 2)", "Ⅷ (Ⅷ ab)")) {
      assertThat(code.call("parse", term)).hasToString(term);
    }
    assertThatThrownBy(() -> code.call("parse", "अगलो(शून्य)"))
        .hasMessageStartingWith("unknown name 'अगलो'; did you mean 'अगला'?");
  }

  /** Unicode 16 is the newest version whose letters are promised. */
  @Test
  void everyCharacterOfJavasIdentifiersIsRead() throws Exception {
    List<String> names =
        IntStream.rangeClosed(1, Character.MAX_CODE_POINT)
            .filter(c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c))
            .filter(c -> c != 'ˆ' && (Runtime.version().feature() <= 25 || c < 0x800))
            .mapToObj(Character::toString)
            .toList();
    List<String> sorts =
        IntStream.iterate(0, i -> i < names.size(), i -> i + 99)
            .mapToObj(i -> "S" + String.join("", names.subList(i, Math.min(names.size(), i + 99))))
            .toList();
    RewriteSystem system =
        Fixtures.read(folder, "spec Test\nsort " + String.join("\nsort ", sorts));
    assertThat(system.spec().signature().sorts()).map(sort -> sort.name()).isEqualTo(sorts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          op f(x: T, y: T): T written x $ y     ; x$a = a$a     ; x $ a = a $ a
          op f(x: T, y: T): T written x€y       ; x€a = a       ; x € a = a
          op f(x: T, y: T): T written x <$> y   ; x<$>a = a     ; x <$> a = a
          op f(x: T): T written $x              ; $$x = $a      ; $($x) = $a
          op f(x: T): T written x£              ; x££ = a£      ; (x£)£ = a£
          op f(x: T): T written $g(x)           ; $g(x) = a     ; $g(x) = a
          op f(x: T): T written x𐍁              ; x𐍁 = a        ; x𐍁 = a
          op 𝑓: T written 𝟎                     ; 𝟎 = a         ; 𝟎 = a
          op f(x$: T, y$: T): T written x$ + y$ ; x + a = a     ; x + a = a
          op f(x: T): T written US$(x)          ; US$(x) = a    ; US$(x) = a
          """)
  void aNotationCanTakeACurrencySign(String operator, String rule, String printed)
      throws Exception {
    Fixtures.read(folder, START + operator);
    Path child =
        Files.writeString(folder.resolve("Child.ddrs"), "spec Child extends Test\nrules\n" + rule);
    RewriteSystem system = Fixtures.read(child);
    assertThat(system.rules()).containsExactly(printed);
    String right = printed.split(" = ")[1];
    assertThat(Printer.print(new Interpreter(system.spec()).read(right))).isEqualTo(right);
  }

  @Test
  void adviceCanBeFollowed() {
    assertThat(
            errors(
                START
                    + """
                    op f(x: T): T written $x
                    op a$b: T
                    op \u0301e: T
                    op \u200ee: T
                    op caf\u00e9: T
                    rules
                      cafe\u0301 = a
                    """))
        .satisfiesExactly(
            sign -> assertThat(sign).endsWith("has taken it as a sign, so no name can have it"),
            mark -> assertThat(mark).contains("U+0301 (delete it, or put it after a letter)"),
            unseen -> assertThat(unseen).contains("U+200E (it is invisible; delete it)"),
            twin -> assertThat(twin).contains("'caf\u00e9' looks the same, but has other char"));
  }

  @Test
  void aSurrogatePairIsOneCharacter() {
    assertThat(errors(START + "op 𝑓𝑔ℎ: T\nrules\n𝑓𝑔ℎ = 𝑓𝑔𝑖\na = a x" + "𝑥".repeat(50)))
        .containsExactly(
            "7:7: error: unknown name '𝑓𝑔𝑖'; did you mean '𝑓𝑔ℎ'?",
            "8:7: error: expected an operator before 'x" + "𝑥".repeat(39) + "...'");
  }

  @Test
  void warnsOnceOfTypesThatClashWithJavaLang() throws Exception {
    String spec = START + "op record: T\nop iO: T\nop thread: T\nop compiler: T\nrules\nthread = a";
    JavaSources sources = JavaSources.generate(List.of(Fixtures.read(folder, spec)), "p", 17);
    assertThat(sources.files()).containsKeys("p/test/Record.java", "p/test/IO.java");
    assertThat(sources.warnings())
        .singleElement()
        .asString()
        .hasLineCount(3)
        .contains(
            "Test.ddrs:5:4: warning: the generated type Record clashes with java.lang.Record, as do"
                + " IO (Test.ddrs:6), Compiler (Test.ddrs:8);",
            "'import p.test.Record;'");
    assertThat(JavaSources.generate(List.of(Fixtures.read(folder, START)), "p", 17).warnings())
        .isEmpty();
  }

  @Test
  void doesNotWarnOfALeafThatIsWrittenAsItsValue() throws Exception {
    RewriteSystem system =
        Fixtures.read(folder, START + "op number(value: long): T  written value");
    assertThat(JavaSources.generate(List.of(system), "p", 17).warnings()).isEmpty();
  }

  @Test
  void warnsOfASpecAndOfASort() throws Exception {
    RewriteSystem system = Fixtures.read(folder, "spec Math\nsort boolean_, Number\nop a: Number");
    assertThat(JavaSources.generate(List.of(system), "p", 17).warnings().get(0))
        .contains(":1:6: warning: the generated type Math", "as does Number (Test.ddrs:2)");
  }
}
