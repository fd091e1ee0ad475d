package org.ddrs.generator.internal.proof.symbolic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.analysis.value.Progression;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Symbol;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;

/** The roots and operands of the terms in a scene. */
final class Shapes {
  /** The most members of a family whose values are told apart. */
  private static final int FEW = 24;

  /** More than there are terms in any scene. */
  private static final long ROOM = 1L << 31;

  /** Where a proposition holds, a term has these parts. */
  record Shape(Polynomial term, Call parts, Proposition holds) {}

  private record Key(Polynomial term, Symbol root) {}

  private record Typed(Polynomial term, Sort sort) {}

  private final Scene scene;
  private final Theory theory;
  private final Map<Key, Shape> shapes = new LinkedHashMap<>();

  /** The roots that are known outright. */
  private final Map<Typed, Operator> roots = new HashMap<>();

  // What has been said already: of a term's root, of its value by its root, and of one of its
  // shapes.
  private final Set<Typed> rooted = new HashSet<>();
  private final Set<Typed> split = new HashSet<>();
  private final Set<Key> restricted = new HashSet<>();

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
    requireConstructor(term, root.sort());
    if (scene.heeds(Aspect.NORMALITY)
        && !shape.holds().equals(Proposition.FALSE)
        && !isExamining
        && restricted.add(new Key(term, root))) {
      examine(
          () -> {
            restrict(shape);
            if (split.add(new Typed(term, root.sort()))) {
              split(term, root.sort());
            }
          });
    }
    return shape;
  }

  /** With no constructors, the term is a part that no term has, or comes of a call never made. */
  void requireConstructor(Polynomial term, Sort sort) {
    if (scene.heeds(Aspect.NORMALITY)
        && !sort.isBuiltIn()
        && rooted.add(new Typed(term, sort))
        && !scene.background().constructors(sort).isEmpty()) {
      theory.assume(
          Proposition.some(
              scene.background().constructors(sort).stream()
                  .map(each -> hasRoot(term, each))
                  .toList()));
    }
  }

  /** Says that a term has these parts, wherever a condition holds. */
  void build(Polynomial term, Call parts, Proposition when) {
    Symbol root = parts.symbol();
    if (when.equals(Proposition.TRUE) && !shapes.containsKey(new Key(term, root))) {
      theory.assume(hasRoot(term, root.operator()));
      roots.putIfAbsent(new Typed(term, root.sort()), root.operator());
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
    if (scene.heeds(Aspect.NORMALITY) && restricted.add(new Key(term, parts.symbol()))) {
      split.add(new Typed(term, parts.symbol().sort()));
      restrictValues(shape(term, parts.symbol()));
      scene.pass(scene.background().rules(parts.symbol()), parts);
    }
    return term;
  }

  private Shape shape(Polynomial term, Symbol root) {
    Shape known = shapes.get(new Key(term, root));
    if (known != null) {
      return known;
    }
    Proposition holds = hasRoot(term, root);
    if (holds.equals(Proposition.FALSE)) {
      return new Shape(
          term, new Call(root, Collections.nCopies(root.arity(), term)), Proposition.FALSE);
    }
    List<Polynomial> operands =
        IntStream.range(0, root.arity()).mapToObj(i -> operand(term, root, i)).toList();
    Shape shape = new Shape(term, new Call(root, operands), holds);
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

  private Proposition hasRoot(Polynomial term, Symbol root) {
    List<Proposition> tests = new ArrayList<>(List.of(hasRoot(term, root.operator())));
    for (int i = 0; i < root.indices().size(); i++) {
      tests.add(
          theory.equal(
              theory.functions().apply("index " + i + " " + root.operator(), List.of(term)),
              Ring.number(root.indices().get(i))));
    }
    return Proposition.all(tests);
  }

  /** The identities of the terms with one root are adjacent, as those terms are in their order. */
  private Proposition hasRoot(Polynomial term, Operator operator) {
    Operator known = roots.get(new Typed(term, operator.sort()));
    if (known != null) {
      return Proposition.of(known.equals(operator));
    }
    long first = ROOM * scene.background().spec().signature().ordinal(operator);
    return theory.between(Ring.number(first), term, Ring.number(first + ROOM - 1));
  }

  private void examine(Runnable work) {
    isExamining = true;
    work.run();
    isExamining = false;
  }

  /** Says which values go with each root, so that a pattern which fails tells something too. */
  private void split(Polynomial term, Sort sort) {
    if (!scene.heeds(Aspect.MEANINGS) || scene.background().findings().values(sort).isEmpty()) {
      return;
    }
    Polynomial value = scene.meaning(term, sort).top();
    for (Operator family : scene.background().constructors(sort)) {
      if (family.members().size() <= FEW) {
        List<Proposition> cases =
            family.members().stream().map(member -> hasRootAndValue(term, member, value)).toList();
        theory.assume(hasRoot(term, family).implies(Proposition.some(cases)));
      }
    }
  }

  private Proposition hasRootAndValue(Polynomial term, Symbol root, Polynomial value) {
    List<Progression> values = scene.background().findings().values(root).orElseThrow();
    return values.isEmpty()
        ? Proposition.FALSE
        : hasRoot(term, root).and(scene.isAmong(value, values));
  }

  /** Of the rules that cannot apply to it, only those are used that need no evaluation. */
  private void restrict(Shape shape) {
    restrictValues(shape);
    for (Rule rule : scene.background().rules(shape.parts().symbol())) {
      if (rule.alwaysApplies() && !rule.searches()) {
        Proposition passes = scene.attempt(rule, shape.parts(), shape.holds()).passes();
        theory.assume(shape.holds().implies(passes));
      }
    }
  }

  private void restrictValues(Shape shape) {
    if (!scene.heeds(Aspect.MEANINGS) || shape.holds().equals(Proposition.FALSE)) {
      return;
    }
    Symbol root = shape.parts().symbol();
    for (int i = 0; i < root.arity(); i++) {
      Optional<List<Progression>> values = scene.background().findings().values(root, i);
      if (values.isPresent()) {
        Quantity value = scene.meaning(shape.parts().operands().get(i), root.operandSorts().get(i));
        theory.assume(shape.holds().implies(scene.isAmong(value.top(), values.get())));
      }
    }
  }

  private static String selector(Symbol root, int index) {
    return "operand " + index + " " + root.operator();
  }
}
