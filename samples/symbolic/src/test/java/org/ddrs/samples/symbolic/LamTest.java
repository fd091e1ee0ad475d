package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.ddrs.samples.symbolic.lam.Arrow;
import org.ddrs.samples.symbolic.lam.Closure;
import org.ddrs.samples.symbolic.lam.Lam;
import org.ddrs.samples.symbolic.lam.Num;
import org.ddrs.samples.symbolic.lam.Ok;
import org.ddrs.samples.symbolic.lam.Term;
import org.ddrs.samples.symbolic.lam.Type;
import org.junit.jupiter.api.Test;

class LamTest {
  private static final Type Z = Lam.integers();

  /** Few names, so that one often hides another. */
  private static final List<String> NAMES = List.of("a", "b", "c");

  private final Random random = new Random(1);

  private static Term literal(long n) {
    return Lam.literal(BigInteger.valueOf(n));
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private Type anyType(int depth) {
    return depth == 0 || random.nextBoolean()
        ? Z
        : Lam.arrow(anyType(depth - 1), anyType(depth - 1));
  }

  /** A term that has the type, and that ends when it is run. */
  private Term typed(Type type, Map<String, Type> scope, int depth) {
    return switch (depth <= 0 ? 0 : random.nextInt(6)) {
      case 0 -> {
        List<String> names = NAMES.stream().filter(name -> type.equals(scope.get(name))).toList();
        yield names.isEmpty() ? introduction(type, scope, 0) : Lam.variable(oneOf(names));
      }
      case 1, 2 -> {
        Type from = anyType(1);
        yield Lam.app(
            typed(Lam.arrow(from, type), scope, depth - 1), typed(from, scope, depth - 1));
      }
      case 3 ->
          Lam.ifz(
              typed(Z, scope, depth - 1),
              typed(type, scope, depth - 1),
              typed(type, scope, depth - 1));
      case 4 -> countdown(type, typed(type, scope, depth - 1));
      default -> introduction(type, scope, depth);
    };
  }

  private Term introduction(Type type, Map<String, Type> scope, int depth) {
    if (type instanceof Arrow arrow) {
      String name = oneOf(NAMES);
      Map<String, Type> inner = new HashMap<>(scope);
      inner.put(name, arrow.from());
      return Lam.lam(name, arrow.from(), typed(arrow.to(), inner, depth - 1));
    }
    return depth <= 0
        ? literal(random.nextInt(-1, 3))
        : arithmetic(typed(Z, scope, depth - 1), typed(Z, scope, depth - 1));
  }

  private Term arithmetic(Term t, Term u) {
    return oneOf(List.of(Lam.plus(t, u), Lam.minus(t, u), Lam.times(t, u)));
  }

  /** A function that calls itself a few times, and then gives the result. */
  private Term countdown(Type type, Term result) {
    Term n = Lam.variable("n");
    Term again = Lam.app(Lam.variable("f"), Lam.minus(n, literal(1)));
    Term function = Lam.fix("f", Lam.arrow(Z, type), Lam.lam("n", Z, Lam.ifz(n, result, again)));
    return Lam.app(function, literal(random.nextInt(4)));
  }

  /** Any term without {@code fix}. Most have no type. */
  private Term untyped(int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> literal(random.nextInt(2));
      case 1 -> Lam.variable(oneOf(NAMES));
      case 2 -> arithmetic(untyped(depth - 1), untyped(depth - 1));
      case 3 -> Lam.app(untyped(depth - 1), untyped(depth - 1));
      case 4 -> Lam.ifz(untyped(depth - 1), untyped(depth - 1), untyped(depth - 1));
      default -> Lam.lam(oneOf(NAMES), anyType(1), untyped(depth - 1));
    };
  }

  /** A function has its type if it takes an argument to a value of the result's type. */
  private void assertRunsTo(Type type, Term program) {
    assertThat(Lam.run(program))
        .as("%s", program)
        .isInstanceOf(type instanceof Arrow ? Closure.class : Num.class);
    if (type instanceof Arrow arrow) {
      assertRunsTo(arrow.to(), Lam.app(program, typed(arrow.from(), Map.of(), 1)));
    }
  }

  @Test
  void wellTypedProgramsRunToAValueOfTheirType() {
    for (int trial = 0; trial < 500; trial++) {
      Type type = anyType(2);
      Term program = typed(type, Map.of(), 4);
      assertThat(Lam.typeOf(program)).as("%s", program).isEqualTo(Lam.ok(type));
      assertRunsTo(type, program);
    }
  }

  @Test
  void answersForAnyProgramAndAcceptsNoneThatGoesWrong() {
    int accepted = 0;
    for (int trial = 0; trial < 5000; trial++) {
      Term program = untyped(3);
      if (Lam.typeOf(program) instanceof Ok ok) {
        assertRunsTo(ok.type(), program);
        accepted++;
      }
    }
    assertThat(accepted).isBetween(500, 2500);
  }

  @Test
  void showsTheCallAtWhichAProgramGoesWrong() {
    assertThatThrownBy(() -> Lam.run(Lam.parseTerm("1 + (2 $ 3)")))
        .hasMessageContaining("eval(2 $ 3, empty)");
  }

  @Test
  void recursesDeeperThanTheCallersStack() {
    String sum =
        """
        fix("sum", Z => Z, lam("n", Z, ifz("n", 0, "n" + "sum" $ ("n" - 1)))) $ 100000\
        """;
    assertThat(Lam.run(Lam.parseTerm(sum))).hasToString("5000050000");
  }
}
