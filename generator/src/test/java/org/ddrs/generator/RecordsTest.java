package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code on the application's own objects. The calls are in {@code records/acme}. */
@Tag("slow")
@Timeout(300)
class RecordsTest {
  private static final Path RECORDS = Fixtures.RESOURCES.resolve("records");
  private static final String USER =
      """
      spec Query
      use Where
      sort Query = java acme.Query
      sort Plan
      var p: Expr
      op scan(filter: Expr): Plan
      fun negated(p: Expr): Expr
      rules in order
        select(TRUE, _) = all
        negated(p) = not(p)
      tests
        select(compare(EQ, 1, 1), NE) ==> all
        scan(negated(not(var("a")))) ==> scan(var("a"))
      """;
  private static final String QUERY =
      """
      public sealed interface Query {
        record All() implements Query {}
        record Select(Expr filter, Expr.Op op) implements Query {}
        static Object run(Expr filter) {
          return user.query.Query.normalise(new Select(filter, Expr.Op.UNEQUAL));
        }
        static String check() {
          Expr a = new Expr.Var("a");
          Expr deep = a;
          for (int i = 0; i < 100_000; i++) deep = new Expr.Not(deep);
          try {
            return "accepted " + run(new Expr.Not(null));
          } catch (NullPointerException e) {
            return run(deep) + " " + e.getMessage();
          }
        }
      }
      """;

  @TempDir Path folder;

  private static RewriteSystem where(Application application) throws Exception {
    application.write("java/acme/Expr.java", Files.readString(RECORDS.resolve("acme/Expr.java")));
    return application.read(Files.readString(RECORDS.resolve("Where.ddrs")));
  }

  /** The comments of the application's own sources are not judged. */
  private static Path compile(Application application, int release, String... classPath)
      throws Exception {
    return application.compile(
        "-Xlint:all",
        "-Werror",
        "-Xdoclint:all/protected",
        "-Xdoclint:html,syntax,reference",
        "-Xdoclint/package:-acme",
        "--release",
        String.valueOf(release),
        "-cp",
        classPath.length == 0 ? application.sources().toString() : classPath[0]);
  }

  private static void assertPasses(RewriteSystem system) throws DdrsException {
    assertThat(TestRunner.summary(TestRunner.run(system, Duration.ofSeconds(30))))
        .isEqualTo("2 tests: 2 passed, 0 failed, 0 errors");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "metered", "traced"})
  void theApplicationCallsIt(String kind) throws Exception {
    Application application = new Application(folder);
    JavaSources.Options options =
        JavaSources.Options.DEFAULT
            .withMetered(kind.equals("metered"))
            .withTraced(kind.equals("traced"));
    int release = kind.equals("traced") ? Compiled.RELEASES.get(Compiled.RELEASES.size() - 1) : 17;
    JavaSources.generate(List.of(where(application)), "gen", release, options)
        .writeTo(application.sources());
    application.write(
        "java/acme/Checks.java", Files.readString(RECORDS.resolve("acme/Checks.java")));
    if (kind.equals("traced")) {
      application.java(
          "Heard",
          """
          public final class Heard {
            private Heard() {}
            public static String rules() {
              List<gen.runtime.AppliedRule> heard = new ArrayList<>();
              Expr tree = new Expr.And(List.of(new Expr.Not(new Expr.Not(Expr.Truth.UNKNOWN))));
              gen.where.Where.normalise(tree, heard::add);
              return heard.stream().map(rule -> rule.toString().replaceAll(" by .*", "")).toList().toString();
            }
          }
          """);
    }
    try (URLClassLoader loader = Application.loader(compile(application, release))) {
      List<Method> checks =
          List.of(loader.loadClass("acme.Checks").getMethods()).stream()
              .filter(method -> method.getDeclaringClass() != Object.class)
              .toList();
      assertThat(checks).hasSize(7);
      for (Method check : checks) {
        check.invoke(null);
      }
      if (kind.equals("traced")) {
        assertThat(loader.loadClass("acme.Heard").getMethod("rules").invoke(null))
            .isEqualTo("[UNKNOWN, not(not(null)), and([null])]");
      }
    }
  }

  @Test
  void sourcesThatCallTheNormaliserAreEvaluatedAndTested() throws Exception {
    RewriteSystem system = where(new Application(folder));
    assertPasses(system);
    Evaluator metered = Evaluator.compile(system, Evaluator.Options.DEFAULT.withMaxSteps(100));
    assertThat(metered.evaluate("or([not(var(\"a\")), not(var(\"a\"))])", "term", 1))
        .isEqualTo("not(var(\"a\"))");
  }

  @Test
  void aSpecUsesOneFromAJar() throws Exception {
    Application library = new Application(folder.resolve("library"));
    RewriteSystem where = where(library);
    JavaSources.generate(List.of(where), "gen", 17).writeTo(library.sources());
    library.write("classes/META-INF/ddrs/Where.ddrs", where.text());
    Path jar = folder.resolve("library.jar");
    Application.run("jar", "cf", jar.toString(), "-C", library.compile().toString(), ".");

    Application user = new Application(folder.resolve("user")).java("Query", QUERY);
    RewriteSystem query = user.read(USER, jar);
    assertPasses(query);
    // Metered code has its own copy of the rules of the jar.
    for (boolean isMetered : List.of(false, true)) {
      JavaSources.Options options = JavaSources.Options.DEFAULT.withMetered(isMetered);
      JavaSources sources = JavaSources.generate(List.of(query), "user", 17, options);
      assertThat(sources.files()).doesNotContainKey("user/where/Where.java");
      sources.writeTo(user.sources());
      try (URLClassLoader loader = Application.loader(compile(user, 17, jar.toString()), jar)) {
        assertThat(loader.loadClass("acme.Query").getMethod("check").invoke(null))
            .isEqualTo("Select[filter=Var[name=a], op=NE] term.filter.operand is null");
      }
    }
    RewriteSystem heir = user.read("spec Heir extends Where\nrules\n  group(p) = p\n", jar);
    assertThat(Evaluator.compile(heir).evaluate("not(group(not(1)))", "term", 1)).isEqualTo("1");
  }
}
