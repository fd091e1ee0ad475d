package org.ddrs.samples.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.ddrs.samples.symbolic.logic.And;
import org.ddrs.samples.symbolic.logic.Atom;
import org.ddrs.samples.symbolic.logic.Formula;
import org.ddrs.samples.symbolic.logic.Logic;
import org.ddrs.samples.symbolic.logic.Not;
import org.ddrs.samples.symbolic.logic.Or;
import org.junit.jupiter.api.Test;

class LogicTest {
  /** Each atom's column in a truth table of eight rows. */
  private static final Map<String, Integer> ATOMS =
      new TreeMap<>(Map.of("p", 0xaa, "q", 0xcc, "r \"", 0xf0));

  private static final int ALL = 0xff;

  private record Case(Formula formula, int table) {}

  private final Random random = new Random(1);

  private Case any(int depth) {
    if (depth == 0) {
      int choice = random.nextInt(11);
      String name = List.copyOf(ATOMS.keySet()).get(choice % 3);
      return choice < 9
          ? new Case(Logic.atom(name), ATOMS.get(name))
          : choice == 9 ? new Case(Logic.top(), ALL) : new Case(Logic.bottom(), 0);
    }
    Case p = any(depth - 1);
    Case q = any(random.nextInt(depth));
    return switch (random.nextInt(5)) {
      case 0 -> new Case(Logic.not(p.formula()), ALL ^ p.table());
      case 1 -> new Case(Logic.and(p.formula(), q.formula()), p.table() & q.table());
      case 2 -> new Case(Logic.or(p.formula(), q.formula()), p.table() | q.table());
      case 3 -> new Case(Logic.implies(p.formula(), q.formula()), (ALL ^ p.table()) | q.table());
      default -> new Case(Logic.iff(p.formula(), q.formula()), ALL ^ p.table() ^ q.table());
    };
  }

  /** A cast fails if there is a truth value inside, or a negation of anything but an atom. */
  private static int table(Formula formula) {
    if (formula instanceof And and) {
      return table(and.p()) & table(and.q());
    } else if (formula instanceof Or or) {
      return table(or.p()) | table(or.q());
    }
    return formula instanceof Not not
        ? ALL ^ ATOMS.get(((Atom) not.p()).name())
        : ATOMS.get(((Atom) formula).name());
  }

  @Test
  void keepsTheTruthTableAndNegatesOnlyAtoms() {
    for (int trial = 0; trial < 2000; trial++) {
      Case next = any(random.nextInt(6));
      Formula formula = next.formula();
      int table =
          formula.equals(Logic.top()) ? ALL : formula.equals(Logic.bottom()) ? 0 : table(formula);
      assertThat(table).as("%s", formula).isEqualTo(next.table());
      assertThat(Logic.parse(formula.toString())).isEqualTo(formula).hasSameHashCodeAs(formula);
    }
  }

  @Test
  void refusesAnAtomWithNoName() {
    assertThatThrownBy(() -> Logic.atom(null)).isInstanceOf(NullPointerException.class);
    assertThatThrownBy(() -> Logic.parse("atom(p)"))
        .hasMessageStartingWith("expected a string in quotes");
    assertThatThrownBy(() -> Logic.parse("atom(\"p)"))
        .hasMessage("this string is never closed (at offset 5)");
  }
}
