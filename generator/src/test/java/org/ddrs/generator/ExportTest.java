package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.export.Construct;
import org.ddrs.generator.internal.export.Declarations;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.spec.Assumption;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExportTest {
  private static final Map<Format, String> READABLE =
      Map.of(Format.DDRS, ".ddrs", Format.ARI, ".ari", Format.WST, ".trs", Format.REC, ".rec");

  /** Names that are keywords, or not allowed, in one format or another. */
  static final String AWKWARD =
      """
      (format MSTRS) (sort |a sort|) (sort SORTS) (sort String) (sort Bool)
      (fun if (-> Bool SORTS SORTS)) (fun for SORTS) (fun true Bool) (fun |a->b| Bool) (fun |0| String)
      (fun a_b (-> String |a sort|)) (fun a-b (-> String |a sort|)) (fun |é(%| (-> |a sort| Bool))
      (fun rule (-> SORTS SORTS)) (fun EVAL SORTS) (fun means (-> Bool Bool)) (fun |`\\end{x}$&| Bool)
      (rule (if true x) (rule x)) (rule (|é(%| (a_b x)) a->b) (rule (a-b |x y|) (a_b |x y|))
      (rule (rule for) EVAL) (rule (means and) |`\\end{x}$&|)
      """;

  @TempDir Path folder;

  static List<Path> specs() throws IOException {
    List<Path> specs = new ArrayList<>(Fixtures.paperFiles());
    for (String resources : List.of("run", "expand", "check", "explain")) {
      specs.addAll(Fixtures.specsIn(resources));
    }
    for (String sample : List.of("variations", "symbolic", "rationals")) {
      specs.addAll(Fixtures.specsIn(Fixtures.SAMPLES.resolve(sample + "/src/main/ddrs")));
    }
    return specs;
  }

  /** A spec that may name the paper's, some others, and the Java types of the samples. */
  static RewriteSystem read(Path file, Path... others) throws Exception {
    return Specs.read(
            List.of(file.toString()),
            Stream.concat(Stream.of(others), Fixtures.paperFiles().stream())
                .map(Path::toString)
                .toList(),
            ClassLoader.getPlatformClassLoader(),
            List.of(Fixtures.SAMPLES.resolve("symbolic/src/main/java")))
        .get(0);
  }

  /** Reads the export back, unless the format refuses what it cannot have. */
  static Optional<RewriteSystem> roundTrip(RewriteSystem system, Format format, Path folder)
      throws Exception {
    Spec spec = system.spec();
    boolean hasConditions = spec.rules().stream().anyMatch(rule -> !rule.conditions().isEmpty());
    boolean isFirstOrder =
        spec.signature().sorts().stream().noneMatch(Sort::isBuiltIn)
            && spec.rules().stream()
                .allMatch(
                    rule ->
                        !rule.scheme().isOrdered()
                            && !rule.operator().isFunction()
                            && !rule.right().hasComputation()
                            && rule.conditions().stream()
                                .allMatch(Condition.Equality.class::isInstance));
    String text;
    try {
      text = system.export(format);
    } catch (DdrsException e) {
      assertThat(format).isNotEqualTo(Format.DDRS);
      assertThat(
              !isFirstOrder || (format == Format.REC ? spec.signature().hasLaws() : hasConditions))
          .as(e.getMessage())
          .isTrue();
      assertThat(e.getMessage()).contains("error: cannot export to " + format.name());
      return Optional.empty();
    }
    Path file = Files.writeString(folder.resolve("Back" + READABLE.get(format)), text);
    boolean adopts = spec.signature().sorts().stream().anyMatch(Sort::isAdopted);
    RewriteSystem back = adopts ? read(file) : Fixtures.read(file);
    boolean withSorts =
        format != Format.WST && (format != Format.ARI || !spec.signature().hasLaws());
    // Where idempotence is no law, it is a first rule.
    long added =
        format == Format.DDRS
            ? 0
            : spec.signature().declaredOperators().stream()
                .filter(each -> each.is(Law.IDEMPOTENT))
                .count();
    assertThat(Shape.ofRules(back.spec().rules().stream().skip(added).toList(), withSorts))
        .as(text)
        .isEqualTo(Shape.ofRules(format == Format.WST ? turned(spec) : spec.rules(), withSorts));
    assertThat(Shape.symbols(back.spec())).isEqualTo(Shape.symbols(spec));
    return Optional.of(back);
  }

  /** The rules with the closed normal form of each condition on the right, as WST has it. */
  private static List<Rule> turned(Spec spec) {
    Interpreter interpreter = new Interpreter(spec);
    UnaryOperator<Condition<Term>> turn =
        each -> {
          Condition.Equality<Term> test = Construct.comparison(each).orElseThrow();
          return interpreter.isClosedNormalForm(test.right()) ? test : test.swapped();
        };
    return spec.rules().stream()
        .map(
            rule ->
                new Rule(
                    rule.scheme(),
                    rule.indices(),
                    rule.left(),
                    rule.right(),
                    rule.conditions().stream().map(turn).toList()))
        .toList();
  }

  static void roundTrips(RewriteSystem system, Path folder) throws Exception {
    for (Format format : READABLE.keySet()) {
      roundTrip(system, format, folder);
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("specs")
  void readsBackTheSameRules(Path file) throws Exception {
    RewriteSystem system = read(file);
    roundTrips(system, folder);

    Spec spec = system.spec();
    RewriteSystem back = roundTrip(system, Format.DDRS, folder).orElseThrow();
    assertThat(back.export(Format.DDRS).replaceAll("\n+", "\n"))
        .isEqualTo(system.export(Format.DDRS).replaceAll("\n+", "\n"));
    assertThat(back.spec().schemes()).hasSameSizeAs(spec.schemes());
    assertThat(back.spec().rules().stream().map(Rule::tag))
        .isEqualTo(spec.rules().stream().map(Rule::tag).toList());
    assertThat(declarations(back.spec())).isEqualTo(declarations(spec));
    // A used operator loses its notation if one of the spec's own has the same.
    spec.signature().declaredOperators().stream()
        .filter(each -> each.imported().isEmpty())
        .forEach(
            each ->
                assertThat(back.spec().signature().operator(each.syntax()).notation())
                    .isEqualTo(each.notation()));
    assertThat(back.spec().rules().stream().map(rule -> rule.scheme().isOrdered()))
        .isEqualTo(spec.rules().stream().map(rule -> rule.scheme().isOrdered()).toList());
    assertThat(rest(back.spec())).isEqualTo(rest(spec));
    assertThat(productions(back.spec())).isEqualTo(productions(spec));
  }

  private static List<Object> declarations(Spec spec) {
    return spec.signature().declaredOperators().stream()
        .<Object>map(
            each ->
                List.of(
                    each.name(),
                    each.parameters(),
                    each.sort(),
                    Declarations.keywords(each),
                    Declarations.method(each),
                    each.meaning(),
                    each.comment()))
        .toList();
  }

  private static List<Object> rest(Spec spec) {
    return List.of(
        spec.tests().stream().map(test -> List.of(test.term(), test.expected())).toList(),
        spec.assumptions().stream().map(Assumption::property).toList(),
        spec.signature().sorts().stream()
            .flatMap(sort -> sort.javaClass().stream().map(type -> sort.name() + type.name()))
            .toList());
  }

  private static Set<Object> productions(Spec spec) {
    return spec.normalForms().stream()
        .map(each -> List.of(each.nonterminal(), each.body()))
        .collect(Collectors.toSet());
  }

  @Tag("slow")
  @Test
  void readsBackRandomSpecs() throws Exception {
    for (int seed : RandomSpecsTest.seeds().toArray()) {
      roundTrips(Fixtures.read(folder, new RandomSpec(seed).text()), folder);
      roundTrips(Fixtures.read(folder, new RandomComputingSpec(seed).text()), folder);
      roundTrips(Fixtures.read(folder, new RandomSortedSpec(seed, seed % 2 == 0).text()), folder);
    }
  }

  @Test
  void renamesWhatAFormatDoesNotAllow() throws Exception {
    roundTrips(Fixtures.read(Files.writeString(folder.resolve("1 odd.ari"), AWKWARD)), folder);
  }

  @Test
  void renamesWhatALaterOperatorHides() throws Exception {
    Files.writeString(
        folder.resolve("Old.ddrs"),
        "spec Old\nsort T\nvar x: T\nop n(k: 0..2): T\nop f(a: T): T\nnormal forms\nN = n(0)\nrules\n[t.i] f(n(i)) = n(0) for i in 1..2\nf(f(x)) = x");
    RewriteSystem system =
        Fixtures.read(folder, "spec Test extends Old\nop x: T\nop i: T\nop N: T\nrules\nx = i");
    assertThat(roundTrip(system, Format.DDRS, folder).orElseThrow().rules())
        .containsExactly(
            "[t.1] f(n(1)) = n(0)", "[t.2] f(n(2)) = n(0)", "f(f(x_2)) = x_2", "x = i");
  }

  @Test
  void turnsAConditionForWst() throws Exception {
    RewriteSystem system =
        Fixtures.read(folder, Fixtures.NATURALS + "rules\nS(S(x)) = x if S(0) == x and S(x) == 0");
    assertThat(roundTrip(system, Format.WST, folder).orElseThrow().rules())
        .containsExactly("[1] S(S(x)) = x if x == S(0) and S(x) == 0");
    assertThatThrownBy(
            () ->
                Fixtures.read(folder, Fixtures.NATURALS + "rules\nS(x) = x if x != 0")
                    .export(Format.WST))
        .hasMessageContaining("Test.ddrs:7:1: error: cannot export to WST");
  }

  @Test
  void keepsTheTermsOfARecFile() throws Exception {
    String text = "REC-SPEC R\nSORTS\n S\nCONS\n a : -> S\n f : S S -> S\nEVAL\n f(a; a)\n";
    RewriteSystem system =
        Fixtures.read(Files.writeString(folder.resolve("r.rec"), text + "END-SPEC"));
    assertThat(system.export(Format.REC)).endsWith("EVAL\n  f(a, a)\nEND-SPEC\n");
    assertThat(system.export(Format.MAUDE)).endsWith("reduce f(a, a) .\n");
    assertThatThrownBy(
            () ->
                Fixtures.read(
                        Files.writeString(folder.resolve("r.rec"), text + " f(a, b)\nEND-SPEC"))
                    .export(Format.REC))
        .hasMessageContaining("r.rec:9:7: error: unknown name 'b'");
  }

  @Test
  void tablesKeepTheSchemesFolded() throws Exception {
    RewriteSystem system = Fixtures.paper("decimal", "IntDt");
    assertThat(system.export(Format.MARKDOWN).lines())
        .contains(
            "| `[dt10.i]` | `x * i = x +^{i - 1} x` | `for i in 1..9` |",
            "| `[dt20.i.j]` | `i' ^d (-j') = i ^d (j')^*` | `for i, j in 1..8` |",
            "Here `i' = i + 1` and `i^* = 10 - i`.");
    List<String> rows =
        system.export(Format.LATEX).lines().filter(line -> line.startsWith("$[")).toList();
    assertThat(rows).hasSize(26);
    assertThat(rows.get(19))
        .startsWith("$[\\text{dt20}.i.j]_{i,j=1}^{8}$ & $i' ")
        .endsWith(" {(j')}^{\\star}$ \\\\");
  }

  @Test
  void namesStayTextInTables() throws Exception {
    RewriteSystem system = Fixtures.read(Files.writeString(folder.resolve("<b>.ari"), AWKWARD));
    assertThat(system.export(Format.MARKDOWN).lines())
        .contains("# `<b>`", "| `[5]` | `` means(and) = `\\end{x}$& `` |");
    assertThat(system.export(Format.LATEX)).doesNotContain("\\end{x}", "(%", "a_b", "$&");
    assertThat(
            Fixtures.read(Fixtures.SAMPLES.resolve("symbolic/src/main/ddrs/Logic.ddrs"))
                .export(Format.MARKDOWN))
        .contains("| `[or1]` | `true \\| p = true` |");
  }
}
