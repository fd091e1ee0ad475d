package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exports of specs whose sorts are the application's own types. */
@Tag("slow")
class ExportAdoptedTest {
  private static final String JAVA =
      """
      package com.acme;

      import java.time.LocalDate;
      import java.util.List;
      import java.util.Optional;

      public sealed interface Expr {
        record Not(Expr operand) implements Expr {}
        record Plus(Expr left, Expr right) implements Expr {}
        record And(List<Expr> parts) implements Expr {}
        record Move(Up up, Down down) implements Expr {}
        record Data(LocalDate day, byte[] bytes, Optional<String> note, float size) implements Expr {}
        enum Truth implements Expr { TRUE, FALSE }
        enum Up { NONE, HIGH }
        enum Down { NONE, LOW }

        sealed interface Tree {
          record Leaf() implements Tree {}
          record Node(List<Tree> children) implements Tree {}
        }
      }
      """;

  private static final String WHERE =
      """
      spec Where
      sort Expr = java com.acme.Expr
      var p, q: Expr
      var ps, qs: List<Expr>
      var bytes: ByteArray
      op plus(a: Expr, b: Expr): Expr  written a + b  left 2
      fun twice(p: Expr): Expr
      rules in order
        not(not(p)) = p
        and([ps..., TRUE, qs...]) = and([ps..., qs...])
        move(NONE, NONE) = TRUE + FALSE
        data(_, bytes, _, _) + data(_, bytes, _, _) = TRUE
        twice(p) = p + p
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeJava() throws Exception {
    Files.writeString(
        Files.createDirectories(folder.resolve("com/acme")).resolve("Expr.java"), JAVA);
  }

  private RewriteSystem read(String name, String text) throws Exception {
    Path file = Files.writeString(folder.resolve(name + ".ddrs"), text);
    return Specs.read(
            List.of(file.toString()),
            List.of(),
            ClassLoader.getPlatformClassLoader(),
            List.of(folder))
        .get(0);
  }

  private String readsBack(RewriteSystem system) throws Exception {
    String text = system.export(Format.DDRS);
    RewriteSystem back = read(system.name(), text);
    assertThat(back.rules()).as(text).isEqualTo(system.rules());
    assertThat(back.spec().signature().declaredOperators())
        .containsExactlyInAnyOrderElementsOf(system.spec().signature().declaredOperators());
    return text;
  }

  @Test
  void declaresOnlyWhatJavaDoesNotSay() throws Exception {
    RewriteSystem system = read("Where", WHERE);
    assertThat(readsBack(system).lines().map(line -> line.replaceAll(" +", " ")))
        .filteredOn(line -> line.matches("(sort|op|fun) .*"))
        .containsExactly(
            "sort Expr = java com.acme.Expr",
            "sort Up = java com.acme.Expr.Up",
            "sort Down = java com.acme.Expr.Down",
            "op plus(left: Expr, right: Expr): Expr written left + right left 2",
            "op Down_NONE: Down written NONE",
            "fun twice(p: Expr): Expr");
    assertThat(system.export(Format.MARKDOWN)).contains("- `sort Expr = java com.acme.Expr`");
  }

  @Test
  void takesInAUsedSpec() throws Exception {
    Files.writeString(folder.resolve("Where.ddrs"), WHERE);
    String user = "spec User\nuse Where\nvar p: Expr\nfun f(p: Expr): Expr\nrules\nf(p) = not(p)\n";
    assertThat(readsBack(read("User", user))).contains("sort Expr = java com.acme.Expr");
    RewriteSystem clashing = read("User", user.replace("rules", "sort T\nop move: T\nrules"));
    assertThat(Fixtures.errors(() -> clashing.export(Format.DDRS)))
        .singleElement()
        .asString()
        .endsWith("where com.acme.Expr.Move would not keep the name Where_move");
  }

  @Test
  void otherFormatsTakeRecordsAsFunctions() throws Exception {
    RewriteSystem system =
        read("Trees", "spec Trees\nsort Tree = java com.acme.Expr.Tree\nrules\nnode([]) = leaf");
    assertThat(system.export(Format.ARI).lines())
        .contains("(fun node (-> ListOfTree Tree))", "(rule (node nil) leaf)");
  }
}
