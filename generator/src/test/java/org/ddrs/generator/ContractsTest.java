package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Contract;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code means} and {@code ensures} are read as, and that an export reads back the same. */
class ContractsTest {
  private static final String START =
      "spec Test\nparam radix = 10\nparam low = -2\nsort N\nsort Q means Rational\nsort B means Boolean\n";
  private static final String PARAMETERS = "(x: N, y: N, q: Q, b: B, i: 0..1): ";

  @TempDir Path folder;

  private static Operator operator(RewriteSystem system, String name) {
    return system.spec().signature().declaredOperators().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** An operation that gives a Rational has a Q, and a conversion is square brackets. */
  private static String show(Denotation value) {
    return value.match(
        number -> number.value().toString(),
        truth -> String.valueOf(truth.value()),
        argument -> "xyqbir".substring(argument.position(), argument.position() + 1),
        operation -> {
          String operands =
              operation.operands().stream()
                  .map(ContractsTest::show)
                  .collect(Collectors.joining(" "));
          String symbol = operation.builtin().symbol();
          String mark = operation.domain() == Domain.RATIONAL ? "Q" : "";
          return symbol.isEmpty()
              ? "[" + operands + "]"
              : "(" + symbol + mark + " " + operands + ")";
        });
  }

  private static String show(Operator operator) {
    return operator
        .contract()
        .orElseThrow()
        .match(means -> show(means.value()), any -> "any", ensures -> show(ensures.condition()));
  }

  private static Map<String, List<Object>> meanings(RewriteSystem system) {
    return system.spec().signature().declaredOperators().stream()
        .collect(
            Collectors.toMap(
                Operator::name,
                each -> List.of(each.meaning(), each.contract(), each.sort().domain())));
  }

  private void assertReadsBack(RewriteSystem system) throws Exception {
    String text = system.export(Format.DDRS);
    assertThat(meanings(Fixtures.read(folder, text))).as(text).isEqualTo(meanings(system));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          N means {x / y}                    ; (/ x y)
          Q means {x / y}                    ; (/Q [x] [y])
          Q means x * (1 / 2)                ; (*Q [x] (/Q [1] [2]))
          Q means {-1 - low}                 ; (-Q [-1] [-2])
          Q means {x / y % 2}                ; [(% (/ x y) 2)]
          Q means {(x / y) ^ (x / y)}        ; (^Q (/Q [x] [y]) (/ x y))
          Q means {b ? abs(x / 2) : -y}      ; (?Q b (absQ (/Q [x] [2])) (-Q [y]))
          Q means {max(x / 2, quot(x, 2))}   ; (maxQ (/Q [x] [2]) [(quot x 2)])
          Q means {x / 2 < y ? 1 : 0}        ; (?Q (< (/ x 2) y) [1] [0])
          B means {x / 2 < q}                ; (< (/Q [x] [2]) q)
          B means {x / 2 == y / 2}           ; (== (/ x 2) (/ y 2))
          N means {floor(x / y) + ceil(q)}   ; (+ (floor (/Q [x] [y])) (ceil q))
          N means {signum(q) * signum(x / y)}; (* (signum q) (signum (/ x y)))
          N means {x | y & 1 << i + 1}       ; (| x (& y (<< 1 (+ i 1))))
          N means {-x ^ y ^ 2}               ; (- (^ x (^ y 2)))
          N means {~x >> gcd(i', i^*)}       ; (>> (~ x) (gcd (+ i 1) (- 10 i)))
          N means {1 / 0 + 1 % 0 + 2 ^ low}  ; 0
          N means {b ? 1 : !b ? 2 : 3}       ; (? b 1 (? (! b) 2 3))
          B means {b || b && xor(b, true) | b == false}; (|| b (&& b (| (xor b true) (== b false))))
          B means b                          ; b
          B means false                      ; false
          N means x + 1                      ; (+ x 1)
          N means any                        ; any
          """)
  void typesEachPart(String declaration, String expected) throws Exception {
    RewriteSystem system = Fixtures.read(folder, START + "op f" + PARAMETERS + declaration);
    assertThat(show(operator(system, "f"))).isEqualTo(expected);
    assertThat(operator(system, "f").meaning()).isEmpty();
    assertReadsBack(system);
  }

  @Test
  void theResultComesAfterAllParameters() throws Exception {
    RewriteSystem system =
        Fixtures.read(
            folder, START + "fun f" + PARAMETERS + "Q\n  ensures {result > i / 2} # r = 1");
    assertThat(show(operator(system, "f"))).isEqualTo("(> r (/Q [i] [2]))");
    assertReadsBack(system);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"x", "-x ^ 2 * -y", "radix / 3 * x + i' - i^*", "(x - low) ^ -low", "7 % 4"})
  void bracesDoNotChangeAPolynomial(String polynomial) throws Exception {
    String lines = "op f(x: N, y: N, i: 0..1): N means P\nfun g(x: N, y: N, i: 0..1): N means {P}";
    RewriteSystem system = Fixtures.read(folder, START + lines.replace("P", polynomial));
    assertThat(operator(system, "g").meaning())
        .isPresent()
        .isEqualTo(operator(system, "f").meaning());
    assertThat(operator(system, "g").contract()).isEmpty();
  }

  @Test
  void randomMeaningsReadBack() throws Exception {
    Random random = new Random(1);
    List<Domain> domains = List.of(Domain.values());
    String lines =
        Fixtures.join(
            300,
            "\n",
            n ->
                "op f%s%s%s means {%s}"
                    .formatted(
                        n, PARAMETERS, "NQB".charAt(n % 3), random(domains.get(n % 3), 4, random)));
    assertReadsBack(Fixtures.read(folder, START + lines));
  }

  /** In a form, each capital stands for a random part of that sort. */
  private static String random(Domain domain, int depth, Random random) {
    String forms =
        switch (domain) {
          case INTEGER ->
              depth == 0
                  ? "x;i;2;0;low"
                  : "x;-N;~N;N+N;N-N;N*N;N/N;N%N;N^x;low^y;N<<N;N>>N;N&N;N|N;B?N:N;rem(N,N);floor(Q);signum(Q)";
          case RATIONAL ->
              depth == 0 ? "q;y;3;low" : "N;-Q;Q+Q;Q-Q;Q*Q;Q/Q;Q^i;B?Q:Q;min(Q,Q);abs(Q)";
          case BOOLEAN -> depth == 0 ? "b;true" : "!B;B&&B;B||B;B&B;B|B;B==B;Q<Q;N>=N;Q!=N;B?B:B";
        };
    String[] choices = forms.split(";", -1);
    StringBuilder text = new StringBuilder();
    for (char each : choices[random.nextInt(choices.length)].toCharArray()) {
      int sort = "NQB".indexOf(each);
      text.append(sort < 0 ? each : "(" + random(Domain.values()[sort], depth - 1, random) + ")");
    }
    return text.toString();
  }

  @Test
  void contractsComeAlongWithAParentAndAUsedSpec() throws Exception {
    Application application = new Application(folder);
    application.spec(
        "spec Base\nparam n = 2\nsort Q means Rational\nop part(q: Q): Q means {q / n}");
    application.spec("spec Child extends Base with n = 3");
    RewriteSystem user =
        application.read("spec User\nuse Child\nsort Q\nop down(q: Child_Q): Q means {floor(q)}");
    assertThat(show(operator(user, "part"))).isEqualTo("(/Q x [3])");
    assertThat(user.spec().signature().declaredSorts())
        .map(Sort::means)
        .containsExactly(Optional.empty(), Optional.of(Domain.RATIONAL));
    assertReadsBack(user);
  }

  @Test
  void aRecordTakesItsContractFromItsLine() throws Exception {
    Application application =
        new Application(folder)
            .java(
                "E",
                "public sealed interface E { record Name(String any) implements E {} record Over(E top, E bottom) implements E {} }");
    RewriteSystem system =
        application.read(
            """
            spec Records
            sort E = java acme.E means Rational
            op name(text: String): E  means any
            op over(b: E, a: E): E    means {a / b}
            """);
    assertThat(operator(system, "name").contract()).contains(new Contract.Any());
    assertThat(show(operator(system, "over"))).isEqualTo("(/Q y x)");
    assertThat(meanings(application.read(system.export(Format.DDRS)))).isEqualTo(meanings(system));
  }
}
