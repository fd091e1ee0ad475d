package org.ddrs.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.runtime.LiteralType;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every overload of every built-in operation, on all combinations of edge values. */
class BuiltinsTest {
  private static final List<String> SOME_LITERALS =
      List.of("0", "1", "-1", "3", "31", "32", "63", "64");

  @TempDir Path folder;

  @Tag("slow")
  @Test
  void generatedCodeAgreesWithTheInterpreter() throws Exception {
    StringBuilder declarations = new StringBuilder("spec Test\nsort T\nop unit: T\n");
    List<String> rules = new ArrayList<>();
    for (LiteralType type : RandomComputation.TYPES) {
      String letter = letter(type);
      declarations.append("var %s0, %1$s1, %1$s2: %s\n".formatted(letter, type));
      declarations.append(
          "fun %s(p: %s): %2$s\n".formatted(RandomComputation.identity(type), type));
      rules.add("%s(%s0) = %2$s0".formatted(RandomComputation.identity(type), letter));
    }
    for (RandomComputation.Overload overload : RandomComputation.OVERLOADS) {
      List<LiteralType> types = overload.operands();
      List<String> variables =
          IntStream.range(0, types.size()).mapToObj(i -> letter(types.get(i)) + i).toList();
      for (List<String> operands : operands(overload, variables)) {
        String name = "f" + rules.size();
        int arity = operands.equals(variables) ? types.size() : 1;
        declarations.append(
            "fun %s(%s): %s\n"
                .formatted(
                    name,
                    Fixtures.join(arity, ", ", i -> "p" + i + ": " + types.get(i)),
                    overload.result()));
        rules.add(
            "[%s] %1$s(%s) = {%s}"
                .formatted(
                    name,
                    Fixtures.join(arity, ", ", variables::get),
                    RandomComputation.write(overload, operands)));
      }
    }
    RewriteSystem system =
        Fixtures.read(folder, declarations + "rules\n  " + String.join("\n  ", rules));
    Agreement agreement = new Agreement(system, Agreement.usual());
    for (Operator operator : system.spec().signature().declaredOperators()) {
      List<List<Term>> tuples = tuples(operator.operands());
      long compared =
          tuples.stream()
              .flatMap(each -> agreement.on(operator.members().get(0).apply(each)).stream())
              .count();
      assertThat(compared).as(operator.name()).isGreaterThan(tuples.size() / 2);
    }
  }

  private static String letter(LiteralType type) {
    return ComputingVocabulary.letter(type.toString()).toLowerCase(Locale.ROOT);
  }

  /** A division or shift by a literal may be written in another way. */
  private static List<List<String>> operands(
      RandomComputation.Overload overload, List<String> variables) {
    List<List<String>> all = new ArrayList<>(List.of(variables));
    if (Set.of(
            Builtin.DIVIDE,
            Builtin.REMAINDER,
            Builtin.QUOT,
            Builtin.REM,
            Builtin.SHIFT_RIGHT,
            Builtin.SHIFT_RIGHT_UNSIGNED)
        .contains(overload.builtin())) {
      SOME_LITERALS.forEach(literal -> all.add(List.of(variables.get(0), "(" + literal + ")")));
    }
    return all;
  }

  private static List<List<Term>> tuples(List<Parameter.Operand> operands) {
    List<List<Term>> tuples = List.of(List.of());
    for (Parameter.Operand operand : operands) {
      List<Object> values = EdgeValues.of(operand.sort().literals().orElseThrow());
      tuples =
          tuples.stream()
              .flatMap(
                  front ->
                      values.stream()
                          .map(
                              value ->
                                  Stream.concat(
                                          front.stream(),
                                          Stream.of(new Term.Literal(operand.sort(), value)))
                                      .toList()))
              .toList();
    }
    return tuples;
  }
}
