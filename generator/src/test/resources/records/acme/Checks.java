package acme;

import acme.Expr.And;
import acme.Expr.Compare;
import acme.Expr.Group;
import acme.Expr.In;
import acme.Expr.Not;
import acme.Expr.Null;
import acme.Expr.Num;
import acme.Expr.Odd;
import acme.Expr.Op;
import acme.Expr.Or;
import acme.Expr.Truth;
import acme.Expr.Var;
import gen.where.Where;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Calls the generated code as an application does. Each method throws if something is wrong. */
public final class Checks {
  private static final int DEEP = 1_000_000;
  private static final Expr A = new Var("a");
  private static final Expr B = new Var("b");

  private Checks() {}

  private static void same(Object actual, Object expected) {
    if (actual != expected) {
      throw new AssertionError("another object");
    }
  }

  private static void equal(Object actual, Object expected) {
    if (!actual.equals(expected)) {
      throw new AssertionError(actual + " is not " + expected);
    }
  }

  private static String refusal(Supplier<Object> call) {
    try {
      call.get();
      return "accepted";
    } catch (NullPointerException e) {
      return e.getMessage();
    }
  }

  private static Expr twice(Expr e) {
    return new Not(new Not(e));
  }

  private static Expr nest(Expr e, int depth) {
    Expr tree = e;
    for (int i = 0; i < depth; i++) {
      tree = new Group(tree);
    }
    return tree;
  }

  private static Expr core(Expr tree) {
    Expr e = tree;
    while (e instanceof Group group) {
      e = group.inner();
    }
    return e;
  }

  private static Expr normal() {
    Expr odd = new Odd(1.5f, new byte[1], Optional.empty(), List.of(new Not(new Not(A))));
    Expr in = new In(A, List.of(List.of(1L, 1000L), List.of()));
    return new And(
        List.of(new Not(odd), new Or(List.of(in, new Null())), new Num(1000L), Truth.TRUE));
  }

  public static void keepsWhatNoRuleChanges() {
    Expr normal = normal();
    same(normal.simplified(), normal);
    Compare changed = (Compare) new Compare(Op.UNEQUAL, twice(normal), B).simplified();
    same(changed.op(), Op.NE);
    same(changed.left(), normal);
    same(changed.right(), B);
    equal(Truth.UNKNOWN.simplified(), new Null());
    same(Where.normalise(Op.UNEQUAL), Op.NE);
  }

  public static void refusesNull() {
    equal(refusal(() -> Where.normalise((Expr) null)), "term");
    equal(refusal(() -> new Not(new Var(null)).simplified()), "term.operand.name is null");
    equal(refusal(() -> new Not(new Num(null)).simplified()), "term.operand.value is null");
    equal(refusal(() -> new Compare(null, A, B).simplified()), "term.op is null");
    equal(refusal(() -> new And(null).simplified()), "term.parts is null");
    equal(
        refusal(() -> new And(Arrays.asList(A, new Not(null))).simplified()),
        "term.parts[1].operand is null");
    List<List<Long>> rows = List.of(Arrays.asList(1L, null));
    equal(refusal(() -> new In(A, rows).simplified()), "term.rows[0][1] is null");
    equal(refusal(() -> Where.and(Arrays.asList(A, null))), "parts[1] is null");
    equal(
        refusal(() -> new Odd(0, null, Optional.empty(), List.of()).simplified()),
        "term.data is null");
    String steps = ".inner".repeat(20);
    equal(
        refusal(() -> nest(null, DEEP).simplified()),
        "term" + steps + " (999960 more steps) " + steps + " is null");
  }

  public static void takesAnyDepth() {
    Expr normal = nest(normal(), DEEP);
    same(normal.simplified(), normal);
    Expr inner = normal();
    same(core(nest(twice(inner), DEEP).simplified()), inner);
    Expr negations = A;
    for (int i = 0; i < DEEP; i++) {
      negations = i % 3 == 0 ? new And(List.of(negations)) : new Not(negations);
    }
    same(negations.simplified(), A);
  }

  public static void comparesAtAnyDepth() {
    Expr deep = nest(A, DEEP);
    same(new Or(List.of(deep, nest(A, DEEP))).simplified(), deep);
    Expr different = new Or(List.of(deep, nest(B, DEEP)));
    same(different.simplified(), different);
  }

  public static void takesLinkedLists() {
    List<Expr> parts = new LinkedList<>(Collections.nCopies(DEEP, A));
    Expr normal = new And(parts);
    same(normal.simplified(), normal);
    And flat = (And) new And(new LinkedList<>(List.of(normal, twice(B)))).simplified();
    equal(flat.parts().size(), DEEP + 1);
    same(flat.parts().get(DEEP), B);
  }

  public static void normalisesArguments() {
    same(Where.not(new Not(twice(A))), A);
    same(Where.negate(Op.UNEQUAL), Op.EQ);
    List<Expr> parts = new ArrayList<>(List.of(A, B));
    Expr both = Where.and(parts);
    parts.clear();
    equal(both, new And(List.of(A, B)));
    equal(Where.group(twice(A)), new Group(A));
  }

  public static void parses() {
    equal(Where.parseExpr("not(in(var(\"a\"), [[7]]))"), new Compare(Op.NE, A, new Num(7L)));
    same(Where.parse("UNEQUAL"), Op.NE);
    equal(Where.parse("or([FALSE, null, TRUE])"), new Or(List.of(new Null(), Truth.TRUE)));
  }
}
