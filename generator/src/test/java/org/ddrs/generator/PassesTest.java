package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ddrs.generator.Fixtures.join;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.back.ir.IrPrinter;
import org.ddrs.generator.internal.back.ir.Program;
import org.ddrs.generator.internal.back.passes.Pipeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each pass on the IR. {@code passes/NAME.ddrs} has cases to which the pass applies, and cases to
 * which it must not. Its {@code .expected} file has the IR that the pass changes, before and after.
 * A line {@code #: after} names the passes that run first.
 */
class PassesTest {
  /** These change only methods that are too large to list. */
  private static final List<String> FOR_LARGE_METHODS = List.of("pack", "split");

  @TempDir Path folder;

  static List<String> passes() {
    return Pipeline.names().stream().filter(name -> !FOR_LARGE_METHODS.contains(name)).toList();
  }

  static Path spec(String pass) {
    return Fixtures.RESOURCES.resolve("passes/" + pass + ".ddrs");
  }

  @ParameterizedTest
  @MethodSource("passes")
  void changesTheIrAsExpected(String pass) throws Exception {
    RewriteSystem system = Fixtures.read(spec(pass));
    boolean metered = system.text().contains("#: metered");
    List<String> earlier = new ArrayList<>();
    system
        .text()
        .lines()
        .filter(line -> line.startsWith("#: after "))
        .forEach(line -> earlier.addAll(List.of(line.substring(9).split(" "))));
    List<String> before = sections(Lowered.of(system, metered, earlier));
    earlier.add(pass);
    List<String> after = sections(Lowered.of(system, metered, earlier));
    assertThat(after).isNotEqualTo(before);
    String changes = "# Before\n\n" + only(before, after) + "# After\n\n" + only(after, before);
    Path expected = spec(pass).resolveSibling(pass + ".expected");
    assertThat(changes.strip()).isEqualTo(Files.readString(expected).strip());
  }

  private static List<String> sections(Program program) {
    return List.of(IrPrinter.print(program).strip().split("\n\n"));
  }

  private static String only(List<String> sections, List<String> others) {
    return sections.stream()
        .filter(section -> !others.contains(section))
        .map(section -> section + "\n\n")
        .collect(Collectors.joining());
  }

  private String ir(String text, String... passes) throws Exception {
    RewriteSystem system = Fixtures.read(folder, Fixtures.NATURALS + text);
    return IrPrinter.print(Lowered.of(system, false, List.of(passes)));
  }

  private static String wide(int arity) {
    String variables = join(arity, ", ", n -> "v" + n);
    return "var %s: T\nop wide(%s): T\nop f(x: T): T\nrules\nwide(%s) = v1\nf(x) = wide(%s)"
        .formatted(
            variables,
            join(arity, ", ", n -> "p" + n + ": T"),
            variables.replace("v0", "0"),
            join(arity, ", ", n -> "x"));
  }

  @Test
  void packPassesOneArrayWhereJavaNeedsIt() throws Exception {
    assertThat(ir(wide(250), "pack")).isEqualTo(ir(wide(250)));
    assertThat(ir(wide(251))).startsWith("wide(p0, p1, ").contains("return p1\n");
    assertThat(ir(wide(251), "pack"))
        .startsWith("wide(arguments):\n  match @element(arguments, 0)\n")
        .contains("return @element(arguments, 1)\n", "return new wide(arguments)\n")
        .contains("return wide(@concatenate(@array(x, x, ", ", @array(x)))\n");
  }

  @Test
  void splitMovesBranchesToParts() throws Exception {
    IntFunction<String> rules =
        count ->
            "op f(x: T, y: T): T\n"
                + join(count, "", n -> "op c" + n + ": T\n")
                + "rules\n"
                + join(count, "\n", n -> "f(c" + n + ", y) = f(y, S(y))");
    assertThat(ir(rules.apply(20), "loop", "split")).isEqualTo(ir(rules.apply(20), "loop"));
    assertThat(ir(rules.apply(120), "loop")).doesNotContain("fPart1", "return f(");
    String[] methods = ir(rules.apply(120), "loop", "split").split("\n\n");
    assertThat(methods).hasSize(2);
    assertThat(methods[0]).contains("continue(y, new next(y))", "return fPart1(x, y)");
    assertThat(methods[1])
        .startsWith("fPart1(x, y):")
        .contains("return f(y, new next(y))")
        .doesNotContain("continue");
  }

  @Test
  void splitKeepsLocalsInAFrameIfAPartCannotTakeThem() throws Exception {
    IntFunction<String> rule =
        count ->
            "op pair(x: T, y: T): T  written x + y\nop f(x: T): T\nvar %s: T\nrules\nf(%s) = %s"
                .formatted(
                    join(count, ", ", n -> "v" + n),
                    join(count, " + ", n -> "S(v" + n + ")"),
                    join(count, " + ", n -> "v" + (count - 1 - n)));
    assertThat(ir(rule.apply(40), "split")).contains("fPart1(").doesNotContain("frame");
    assertThat(ir(rule.apply(270), "split"))
        .startsWith("f(x):\n  let frame = @blank(")
        .doesNotContainPattern("(?m)^fPart\\d+\\(\\w+, \\w+, ");
  }

  /** The second rule is reached in several ways, and is too large to copy. */
  @Test
  void aSharedSubtreeIsAJoinPointUnlessItsMethodIsSplit() throws Exception {
    IntFunction<String> rules =
        size ->
            "op f(x: T, y: T): T\nrules\nf(S(0), 0) = 0\nf(S(x), y) = f(x, %s)"
                .formatted("S(".repeat(size) + "y" + ")".repeat(size));
    assertThat(ir(rules.apply(70), "loop"))
        .contains("  loop:\n    join 1 next:\n", "continue(next.x, ", "jump 1 next\n");
    assertThat(ir(rules.apply(900), "loop", "split"))
        .doesNotContain("join", "jump", "loop")
        .contains("return f(next.x, ");
  }
}
