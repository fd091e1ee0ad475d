package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Operator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sorts and operators that a spec gets from the application's types. */
@Tag("slow")
class AdoptionTest {
  static final String START = "spec Test\nsort Expr = java acme.Expr\n";
  static final String SMALL =
      """
      public sealed interface Expr {
        record Not(Expr operand) implements Expr {}
        record Minus(Expr left, Expr right) implements Expr {}
        record Num(long value) implements Expr {}
        enum Truth implements Expr { TRUE, FALSE }
      }
      """;

  @TempDir Path folder;
  private Application application;

  @BeforeEach
  void create() {
    application = new Application(folder);
  }

  private static List<String> operators(RewriteSystem system) {
    return system.spec().signature().declaredOperators().stream()
        .filter(each -> each.member().isPresent())
        .map(AdoptionTest::describe)
        .toList();
  }

  private static String describe(Operator operator) {
    List<String> converted = operator.member().orElseThrow().converted();
    return operator.operands().stream()
        .map(it -> it.name() + (converted.contains(it.name()) ? "! " : " ") + it.sort().name())
        .collect(Collectors.joining(", ", operator.name() + "(", ") " + operator.sort().name()));
  }

  private static void assertPasses(RewriteSystem system) throws DdrsException {
    assertThat(TestRunner.run(system, Duration.ofSeconds(30)))
        .isNotEmpty()
        .allSatisfy(result -> assertThat(result.diagnostic()).isEmpty());
  }

  @Test
  void sourcesAndClassFilesGiveTheSameOperatorsInTheSameOrder() throws Exception {
    application
        .java("Side", "public enum Side { LEFT { }, RIGHT }")
        .java("Last", "public record Last() implements Order {}")
        .java(
            "Order",
            "public sealed interface Order permits Order.By, Last { record By(Expr key, Side side) implements Order {} }")
        .java(
            "Expr",
            """
            public sealed interface Expr {
              record Zeta(Alpha later, List<Order> by) implements Expr {}
              record Lit(Long boxed, long plain, float f, Float g, char c, String s) implements Leaf, Other {}
              sealed interface Leaf extends Expr {}
              enum Truth implements Expr { YES, NO }
              sealed interface Other extends Expr {}
              record Alpha(List<List<Integer>> rows, List<? extends Expr> some) implements Expr {}
              record Odd(byte[] data, Optional<Expr> maybe, java.sql.Date a, Date b) implements Leaf {}
            }
            """);
    RewriteSystem fromSources = application.read(START);
    assertThat(operators(fromSources))
        .containsExactly(
            "zeta(later Alpha, by List<Order>) Expr",
            "lit(boxed! long, plain long, f! Float, g Float, c char, s String) Expr",
            "odd(data ByteArray, maybe OptionalOfExpr, a Date, b util_Date) Expr",
            "YES() Expr",
            "NO() Expr",
            "alpha(rows List<List<int>>, some! List<Expr>) Expr",
            "by(key Expr, side Side) Order",
            "last() Order",
            "LEFT() Side",
            "RIGHT() Side");
    RewriteSystem fromClasses =
        new Application(folder.resolve("other")).read(START, application.compile());
    assertThat(fromClasses.identity()).isEqualTo(fromSources.identity());
  }

  @Test
  void linesNameTheSortsOfComponents() throws Exception {
    application.java(
        "Expr",
        """
        public sealed interface Expr {
          enum Op { EQ }
          enum Kind { A }
          record Test(Op op, java.time.LocalDate on, java.time.DayOfWeek day, Kind kind) implements Expr {}
        }
        """);
    String lines =
        """
        sort Relation = java acme.Expr.Op
        sort Kind
        type Day = java.time.LocalDate
        type Weekday = java.time.DayOfWeek
        op own: Kind
        """;
    assertThat(operators(application.read(START + lines)))
        .containsExactly(
            "test(op Relation, on Day, day Weekday, kind Expr_Kind) Expr",
            "EQ() Relation",
            "A() Expr_Kind");
  }

  @Test
  void faultsInBodiesAndImportsDoNotMatterUntilTheSourcesMustRun() throws Exception {
    application.java(
        "Expr",
        """
        import lost.Gone; import static lost.Gone.*;
        public sealed interface Expr {
          record A(int x) implements Expr { Gone f(Gone g) { int y = ; return nothing(); } }
          record B() implements Expr { static { System.exit(1); } }
        }
        """);
    RewriteSystem system = application.read(START);
    assertThat(operators(system)).containsExactly("a(x int) Expr", "b() Expr");
    assertThat(JavaSources.generate(List.of(system), "p", 17).files())
        .containsKey("p/test/Test.java");
    assertThatThrownBy(() -> Evaluator.compile(system))
        .isInstanceOf(DdrsException.class)
        .hasMessageContainingAll("sources that this spec needs do not compile", "Expr.java:3: ");
  }

  @Test
  void recordsMayBeNamedLikeKeywordsAndEachOther() throws Exception {
    String records =
        List.of(
                "Not Var Op Left In If For Where Type Then Else Is Sort Use Max Parse Normalise Class"
                    .split(" "))
            .stream()
            .map("record %s(Expr e) implements Expr {}\n"::formatted)
            .collect(Collectors.joining());
    application.java(
        "Expr",
        "public sealed interface Expr {"
            + records
            + """
              record And(List<Expr> parts) implements Expr {}
              record True() implements Expr {}
              record Size(Expr e) implements Expr {}
              record Pair(Up up, Down down, int java, String acme) implements Expr {}
              enum Up { NONE, HIGH }
              enum Down { NONE, LOW }
              enum A implements Expr { X }
              enum B implements Expr { X }
            }
            """);
    String rest =
        """
        var p, q: Expr
        var n: int
        fun size(e: Expr): int
        rules in order
          var(p) = op(left(in(p)))
          if(p) = q  if p is not(q)
          if(p) = for(p)  if p is not not(_) and p is not X
          type(p) = where(p)
          sort(p) = if p == true then then(p) else else(p)
          use(p) = is(q)  where is(q) = p
          and([p]) = p
          pair(NONE, NONE, n, _) = pair(HIGH, LOW, {max(n, 1)}, "")
          B_X = class(parse(normalise(X)))
          size(Expr_size(p)) = 1
          size(_) = 0
        tests
          var(and([X])) ==> op(left(in(X)))
          if(not(X)) ==> X
          if(true) ==> for(true)
          type(sort(true)) ==> where(then(true))
          use(is(X)) ==> is(X)
          pair(NONE, Down_NONE, 0, "a") ==> pair(HIGH, LOW, 1, "")
          B_X ==> class(parse(normalise(X)))
          size(size(X)) ==> 1
        """;
    assertPasses(application.read(START + rest));
  }

  @Test
  void anOpLineAddsNotationAlsoInAHeir() throws Exception {
    application
        .java("Expr", SMALL)
        .spec(
            """
            spec Base
            sort Expr = java acme.Expr
            var p: Expr
            op num(n: long): Expr written n
            rules
              not(not(p)) = p
              minus(p, 0) = p
            """);
    RewriteSystem system =
        application.read(
            """
            spec Test extends Base
            op minus(right: Expr, b: Expr): Expr written right - b
            op not(p: Expr): Expr written !p
            """);
    assertThat(operators(system)).contains("minus(left Expr, right Expr) Expr");
    assertThat(Evaluator.compile(system).evaluate("!!!(1 - 0 - 2)", "term", 1))
        .isEqualTo("!(1 - 2)");
    String swapped = "spec Test extends Base\nop minus(a: Expr, b: Expr): Expr written minus(b, a)";
    assertThat(Fixtures.errors(() -> application.read(swapped)))
        .singleElement()
        .asString()
        .contains("would change how the rules of");
  }

  @Test
  void aMeaningIsChecked() throws Exception {
    application.java(
        "Expr",
        """
        public sealed interface Expr {
          record Zero() implements Expr {}
          record Next(Expr before) implements Expr {}
          record Plus(Expr left, Expr right) implements Expr {}
        }
        """);
    String lines =
        """
        var x, y: Expr
        op zero: Expr written 0 means 0
        op next(n: Expr): Expr written S(n) means n + 1
        op plus(right: Expr, left: Expr): Expr written right + left means right + left
        rules
          x + 0 = x
          x + S(y) = S(x + y)
        tests
          S(0) + S(S(0)) ==> S(S(S(0)))
        """;
    RewriteSystem system = application.read(START + lines);
    Checker checker = Checker.of(system);
    assertThat(checker.verdict(Property.SOUND)).isEqualTo(Verdict.PROVED);
    assertPasses(system);
    assertThat(Evaluator.compile(system).evaluate("S(0) + S(0)", "term", 1)).isEqualTo("S(S(0))");
    JavaSources.Options proved = JavaSources.Options.DEFAULT.withProofs(List.of(checker));
    JavaSources.generate(List.of(system), "p", 17, proved).writeTo(application.sources());
    application.compile("-Xlint:all", "-Werror");
    RewriteSystem wrong = application.read(START + lines.replace("x + 0 = x", "x + 0 = S(x)"));
    assertThat(Checker.of(wrong).verdict(Property.SOUND)).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void anExternTakesAndGivesAValueOfAnyComponent() throws Exception {
    application.java(
        "Expr",
        """
        public sealed interface Expr {
          record Named(Optional<String> alias) implements Expr {}
          record Text(String text) implements Expr {}
          static Optional<String> some(String text) { return Optional.of(text); }
          static String get(Optional<String> alias) { return alias.orElse("") + "!"; }
        }
        """);
    RewriteSystem system =
        application.read(
            START
                + """
                var a: OptionalOfString
                extern some(text: String): OptionalOfString = acme.Expr.some
                extern get(alias: OptionalOfString): String = acme.Expr.get
                rules
                  named(a) = text({get(a)})
                tests
                  named(some("a")) ==> text("a!")
                """);
    assertPasses(system);
  }

  @Test
  void anEditToATypeIsNoticedByEveryCache() throws Exception {
    String lines = "fun f(e: Expr): int\nrules\n  f(A) = 1\n";
    Path cache = folder.resolve("cache");
    Evaluator.Options cached = Evaluator.Options.DEFAULT.withCache(cache);
    application.java("Expr", "public enum Expr { A }");
    RewriteSystem before = application.read(START + lines);
    assertThat(Evaluator.compile(before, cached).evaluate("f(A)", "term", 1)).isEqualTo("1");
    assertThat(Checker.of(before).withCache(cache).verdict(Property.COMPLETE))
        .isEqualTo(Verdict.PROVED);

    application.java("Expr", "public enum Expr { A; void other() {} }");
    assertThat(application.read(START + lines).fingerprint()).isEqualTo(before.fingerprint());

    application.java("Expr", "public enum Expr { A, B }");
    RewriteSystem after = application.read(START + lines);
    assertThat(after.fingerprint()).isNotEqualTo(before.fingerprint());
    assertThat(Evaluator.compile(after, cached).evaluate("B", "term", 1)).isEqualTo("B");
    assertThat(Checker.of(after).withCache(cache).verdict(Property.COMPLETE))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aRecordKeepsItsNameBesideAUsedOperator() throws Exception {
    application.java("Expr", SMALL);
    application.spec("spec Logic\nsort B\nop t: B\nop not(b: B): B\n");
    assertThat(operators(application.read(START + "use Logic\n")))
        .contains("not(operand Expr) Expr");
  }

  @Test
  void anExportReadsBack() throws Exception {
    application.java(
        "Expr",
        """
        public sealed interface Expr {
          record Not(Expr operand) implements Expr {}
          record Odd(Optional<String> alias, float f, Up up, Down down, List<Expr> rest) implements Expr {}
          enum Up { NONE, HIGH }
          enum Down { NONE }
        }
        """);
    String lines =
        """
        var p: Expr
        var a: OptionalOfString
        var f: Float
        op not(p: Expr): Expr written !p
        rules
          !!p = p
          odd(a, f, HIGH, NONE, [p]) = p
        """;
    RewriteSystem system = application.read(START + lines);
    RewriteSystem copy = application.read(system.export(Format.DDRS));
    assertThat(operators(copy)).isEqualTo(operators(system));
    assertThat(copy.rules()).isEqualTo(system.rules());
  }
}
