package org.ddrs.generator.internal.proof.symbolic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Contracts;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;

/** The roots and operands of the terms in a scene. */
final class Shapes {
  /** Up to this many symbols, a term whose root is tested is split into all that it may have. */
  private static final int FEW = 24;

  /** Where a proposition holds, a term has these parts. */
  record Shape(Polynomial term, Call parts, Proposition holds) {}

  private record Key(Polynomial term, Symbol root) {}

  private final Scene scene;
  private final Theory theory;
  private final Map<Key, Shape> shapes = new LinkedHashMap<>();
  private final Set<List<Object>> split = new HashSet<>();

  /** The patterns of rules look at parts too. Those are not examined in turn, so that this ends. */
  private boolean isExamining;

  Shapes(Scene scene) {
    this.scene = scene;
    this.theory = scene.theory();
  }

  Collection<Shape> all() {
    return Collections.unmodifiableCollection(shapes.values());
  }

  /** The parts that a term has if it has a root, which must be without laws. */
  Shape as(Polynomial term, Symbol root) {
    Shape shape = shape(term, root);
    if (scene.heeds(Aspect.NORMALITY)
        && !shape.holds().equals(Proposition.FALSE)
        && !isExamining
        && split.add(List.of(term, root))) {
      examine(
          () -> {
            restrict(shape);
            if (split.add(List.of(term, root.sort()))) {
              split(term, root.sort());
            }
          });
    }
    return shape;
  }

  /** Says that a term has these parts, wherever a condition holds. */
  void build(Polynomial term, Call parts, Proposition when) {
    Symbol root = parts.symbol();
    if (when.equals(Proposition.TRUE) && !shapes.containsKey(new Key(term, root))) {
      theory.functions().define(rootOf(root.sort()), List.of(term), ordinal(root.operator()), when);
      for (int i = 0; i < root.arity(); i++) {
        theory.functions().define(selector(root, i), List.of(term), parts.operands().get(i), when);
      }
    }
    Shape shape = shape(term, root);
    theory.assume(when.implies(shape.holds()));
    for (int i = 0; i < root.arity() && !shape.holds().equals(Proposition.FALSE); i++) {
      theory.assume(
          when.implies(
              scene.same(
                  shape.parts().operands().get(i),
                  parts.operands().get(i),
                  root.operandSorts().get(i))));
    }
  }

  /** A term of the left side of a rule that is judged as it runs. No rule applies to it. */
  Polynomial normalForm(Call parts) {
    Polynomial term = theory.functions().apply(Calls.function(parts.symbol()), parts.operands());
    build(term, parts, Proposition.TRUE);
    if (scene.heeds(Aspect.NORMALITY) && split.add(List.of(term, parts.symbol()))) {
      split.add(List.of(term, parts.symbol().sort()));
      restrictValues(shape(term, parts.symbol()));
      scene
          .background()
          .rules(parts.symbol())
          .forEach(rule -> theory.assume(scene.attempt(rule, parts, Proposition.TRUE).passes()));
    }
    return term;
  }

  private Shape shape(Polynomial term, Symbol root) {
    Shape known = shapes.get(new Key(term, root));
    if (known != null) {
      return known;
    }
    List<Proposition> tests =
        new ArrayList<>(List.of(theory.equal(root(term, root.sort()), ordinal(root.operator()))));
    for (int i = 0; i < root.indices().size(); i++) {
      tests.add(
          theory.equal(
              theory.functions().apply("index " + i + " " + root.operator(), List.of(term)),
              Ring.number(root.indices().get(i))));
    }
    if (tests.contains(Proposition.FALSE)) {
      return new Shape(
          term, new Call(root, Collections.nCopies(root.arity(), term)), Proposition.FALSE);
    }
    List<Polynomial> operands =
        IntStream.range(0, root.arity()).mapToObj(i -> operand(term, root, i)).toList();
    Shape shape = new Shape(term, new Call(root, operands), Proposition.all(tests));
    shapes.put(new Key(term, root), shape);
    // To build a normal form again gives the same term, and so its parts tell it from all others.
    theory.functions().define(Calls.function(root), operands, term, shape.holds());
    scene.readings().forEach(reading -> reading.built(term, shape.parts(), shape.holds()));
    return shape;
  }

  /** It is some term, even if the root is another. */
  Polynomial operand(Polynomial term, Symbol root, int index) {
    return theory
        .functions()
        .apply(
            selector(root, index),
            List.of(term),
            () -> scene.unknown(root.operandSorts().get(index)));
  }

  private Polynomial root(Polynomial term, Sort sort) {
    if (scene.isOrderedByIdentity()) {
      theory.functions().isMonotone(rootOf(sort));
    }
    return theory.functions().apply(rootOf(sort), List.of(term));
  }

  private void examine(Runnable work) {
    isExamining = true;
    work.run();
    isExamining = false;
  }

  private void split(Polynomial term, Sort sort) {
    List<Operator> constructors = scene.background().findings().constructors(sort);
    if (constructors.isEmpty()) {
      // The term is then the result of a call that is never made, or a part that no term has.
      return;
    }
    theory.assume(
        Proposition.some(
            constructors.stream()
                .map(each -> theory.equal(root(term, sort), ordinal(each)))
                .toList()));
    boolean isNumeric =
        scene.heeds(Aspect.MEANINGS)
            && constructors.size() <= FEW
            && constructors.stream().noneMatch(Contracts::isFree);
    for (Operator family : constructors) {
      if (isNumeric && !family.hasLaws() && family.members().size() <= FEW) {
        List<Shape> members = family.members().stream().map(member -> shape(term, member)).toList();
        members.forEach(this::restrictValues);
        theory.assume(
            theory
                .equal(root(term, sort), ordinal(family))
                .implies(Proposition.some(members.stream().map(Shape::holds).toList())));
      }
    }
  }

  /** Of the rules that cannot apply to it, only those are used that need no evaluation. */
  private void restrict(Shape shape) {
    restrictValues(shape);
    scene.background().rules(shape.parts().symbol()).stream()
        .filter(rule -> rule.alwaysApplies() && !rule.searches())
        .forEach(
            rule ->
                theory.assume(
                    shape
                        .holds()
                        .implies(scene.attempt(rule, shape.parts(), shape.holds()).passes())));
  }

  private void restrictValues(Shape shape) {
    Symbol root = shape.parts().symbol();
    for (int i = 0;
        i < root.arity()
            && scene.heeds(Aspect.MEANINGS)
            && !shape.holds().equals(Proposition.FALSE);
        i++) {
      Polynomial operand = shape.parts().operands().get(i);
      Sort sort = root.operandSorts().get(i);
      scene
          .background()
          .findings()
          .values(root, i)
          .ifPresent(
              values ->
                  theory.assume(
                      shape
                          .holds()
                          .implies(scene.isAmong(scene.meaning(operand, sort).top(), values))));
    }
  }

  private Polynomial ordinal(Operator operator) {
    return Ring.number(scene.background().spec().signature().ordinal(operator));
  }

  private static String rootOf(Sort sort) {
    return "root " + sort.name();
  }

  private static String selector(Symbol root, int index) {
    return "operand " + index + " " + root.operator();
  }
}
