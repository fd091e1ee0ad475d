package org.ddrs.generator.internal.proof.loop;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Unifier;

/**
 * Finds an instance of a reduction whose last term is an instance of its first. It may miss one.
 */
final class SemiUnifier {
  private static final int MOST_PASSES = 8;

  private final Fuel fuel;
  private final Unifier unifier;
  private final Map<Tree, Tree> images = new HashMap<>();
  private int fresh;

  private SemiUnifier(int fresh, Fuel fuel) {
    this.fuel = fuel;
    this.unifier = new Unifier(fuel);
    this.fresh = fresh;
  }

  /** The first term of that instance. */
  static Optional<Tree> find(Tree from, Tree to, Fuel fuel) {
    if (Unifier.clash(from, to)) {
      return Optional.empty();
    }
    Tree first = from;
    Tree last = to;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      if (Unifier.match(first, last, fuel).isPresent()) {
        return Optional.of(first);
      }
      SemiUnifier needs = new SemiUnifier(first.bound(), fuel);
      if (!needs.collect(first, last)) {
        break;
      }
      first = needs.unifier.apply(first);
      last = needs.unifier.apply(last);
    }
    return Unifier.of(from, to, fuel).map(unifier -> unifier.apply(from));
  }

  /** Adds equations that must hold before the pattern can match. */
  private boolean collect(Tree pattern, Tree tree) {
    fuel.spend(3);
    if (!(pattern instanceof Tree.App wanted)) {
      Tree earlier = images.putIfAbsent(pattern, tree);
      return earlier == null || unifier.add(earlier, tree);
    }
    if (!(tree instanceof Tree.App found)) {
      fuel.spend(pattern.size());
      return unifier.add(tree, pattern.replace(number -> new Tree.Var(fresh++)));
    }
    return wanted.head().equals(found.head())
        && IntStream.range(0, wanted.arity())
            .allMatch(i -> collect(wanted.argument(i), found.argument(i)));
  }
}
