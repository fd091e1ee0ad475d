package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.back.emit.ParserNames;
import org.ddrs.generator.internal.back.emit.Target;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.ddrs.generator.internal.back.run.MemoryCompiler;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.interpret.Interpreter;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Generated code against the interpreter: with all passes, with none, with each one off, and with
 * seeded subsets. The verifier runs after every pass, since tests have assertions on.
 */
class PassSubsetsTest {
  private static final int SUBSETS = 6;

  @TempDir Path folder;

  /** A fifth of the usual number, since each case is compiled in up to 30 ways. */
  static IntStream seeds() {
    return IntStream.range(0, Seeds.COUNT / 5);
  }

  @Tag("slow")
  @Test
  void onOneProgram() throws Exception {
    onRandomPrograms(100);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomPrograms(int seed) throws Exception {
    RandomProgram program = new RandomProgram(seed);
    compare(Fixtures.read(folder, program.text()), program::closedTerm, seed);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomProgramsWithMemos(int seed) throws Exception {
    RandomProgram program = new RandomProgram(seed + 50);
    Random random = new Random(seed);
    String text =
        Pattern.compile("(?m)^op ")
            .matcher(program.text())
            .replaceAll(op -> random.nextBoolean() ? "memo op " : "op ");
    assertThat(text).contains("memo op ");
    compare(Fixtures.read(folder, text), program::closedTerm, seed);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomSpecs(int seed) throws Exception {
    RandomSpec spec = new RandomSpec(seed);
    compare(Fixtures.read(folder, spec.text()), () -> spec.closedTerm(4), seed);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("seeds")
  void onRandomSpecsWithSortsAndJavaValues(int seed) throws Exception {
    RandomSortedSpec spec = new RandomSortedSpec(seed, true);
    compare(Fixtures.read(folder, spec.text()), spec::closedTerm, seed);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("org.ddrs.generator.PassesTest#passes")
  void onTheCasesOfEachPass(String pass) throws Exception {
    RewriteSystem system = Fixtures.read(PassesTest.spec(pass));
    List<Operator> operators = system.spec().signature().declaredOperators();
    // A result that is a list is printed by Java's own method, and not in the notation of the spec.
    List<Operator> roots = operators.stream().filter(each -> !each.sort().isList()).toList();
    Random random = new Random(1);
    int depth = system.spec().signature().hasLists() ? 2 : 5;
    Supplier<String> terms =
        () -> term(roots.get(random.nextInt(roots.size())), depth, operators, random);
    compare(system, terms, pass.length());
  }

  private static String term(Operator root, int depth, List<Operator> all, Random random) {
    StringJoiner arguments =
        new StringJoiner(", ", root.name() + "(", ")").setEmptyValue(root.name());
    for (Parameter parameter : root.parameters()) {
      if (parameter instanceof Parameter.Index index) {
        arguments.add("" + random.nextInt(index.range().low(), index.range().high() + 1));
        continue;
      }
      Sort sort = ((Parameter.Operand) parameter).sort();
      if (sort.isList()) {
        arguments.add(list(sort, depth, all, random));
        continue;
      }
      // The first two operators of each sort are its constructors.
      List<Operator> roots =
          all.stream()
              .filter(each -> each.sort().equals(sort))
              .limit(depth <= 0 ? 1 : random.nextInt(4) > 0 ? 2 : all.size())
              .toList();
      arguments.add(
          roots.isEmpty()
              ? "\"" + "ab".charAt(random.nextInt(2)) + "\""
              : term(
                  roots.get(Math.min(random.nextInt(2 * roots.size()), roots.size() - 1)),
                  depth - 1,
                  all,
                  random));
    }
    return arguments.toString();
  }

  private static String list(Sort sort, int depth, List<Operator> all, Random random) {
    List<Operator> functions =
        all.stream().filter(each -> each.sort().equals(sort) && !each.isOfLists()).toList();
    if (depth > 0 && !functions.isEmpty() && random.nextBoolean()) {
      return term(functions.get(random.nextInt(functions.size())), depth - 1, all, random);
    }
    List<Operator> roots =
        all.stream()
            .filter(each -> each.sort().lists().equals(sort) && (depth > 0 || each.arity() == 0))
            .toList();
    return "["
        + Fixtures.join(
            random.nextInt(5),
            ", ",
            i -> term(roots.get(random.nextInt(roots.size())), depth - 1, all, random))
        + "]";
  }

  private static List<Set<String>> choices(int seed) {
    List<Set<String>> off = new ArrayList<>(List.of(Set.of(), Lowered.allBut(List.of())));
    Pipeline.names().forEach(pass -> off.add(Set.of(pass)));
    Random random = new Random(seed);
    for (int i = 0; i < SUBSETS; i++) {
      off.add(
          Lowered.allBut(Pipeline.names().stream().filter(pass -> random.nextInt(3) > 0).toList()));
    }
    return off;
  }

  private static void compare(RewriteSystem system, Supplier<String> terms, int seed)
      throws Exception {
    Interpreter interpreter = new Interpreter(system.spec());
    Map<String, String> normalForms = new LinkedHashMap<>();
    for (int trial = 0; trial < 300; trial++) {
      String term = terms.get();
      Fuel.unlimited()
          .attempt(
              3000,
              fuel -> {
                Term result = interpreter.normalise(interpreter.read(term), fuel);
                fuel.spend(result.size());
                return result;
              })
          .ifPresent(result -> normalForms.put(term, Printer.print(result)));
    }
    assertThat(normalForms).hasSizeGreaterThan(10);

    // Choices that give the same source are run once, and all are compiled in one call of javac.
    Backend backend = Backend.of(system);
    int release = Collections.max(Compiled.RELEASES);
    Set<Map<String, String>> seen = new HashSet<>();
    Map<String, String> sources = new HashMap<>();
    Map<String, String> normalisers = new LinkedHashMap<>();
    for (Set<String> off : choices(seed)) {
      for (boolean metered : List.of(false, true)) {
        Target target = Target.shared("org.test", release, metered);
        Backend.Output output = backend.generate(target, false, off, (pass, program) -> {});
        if (seen.add(output.sources())) {
          String own = "choice" + seen.size();
          output
              .sources()
              .forEach(
                  (path, text) ->
                      sources.put(path.replace("org/test", own), text.replace("org.test", own)));
          normalisers.put(
              output.normaliser().replace("org.test", own),
              "without " + off + (metered ? ", metered" : ""));
        }
      }
    }
    assertThat(normalisers).hasSizeGreaterThan(3);
    ClassLoader loader =
        MemoryCompiler.load(MemoryCompiler.compile(sources, List.of("--release", "" + release)));
    for (Map.Entry<String, String> normaliser : normalisers.entrySet()) {
      var parse =
          loader
              .loadClass(normaliser.getKey())
              .getMethod(ParserNames.ofAnyTerm(system.spec().signature()), String.class);
      for (Map.Entry<String, String> expected : normalForms.entrySet()) {
        assertThat(parse.invoke(null, expected.getKey()))
            .as("%s %s, in%n%s", expected.getKey(), normaliser.getValue(), system.text())
            .hasToString(expected.getValue());
      }
    }
  }
}
