package org.ddrs.generator.internal.proof.trs;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;

/**
 * A rule or a dependency pair. Its variables are numbered from 0 in the order in which the left
 * side first has them, so arrows that differ only in their names are equal.
 */
public record Arrow(Tree.App left, Tree right) {
  /** Renumbers the variables. The right side has none that the left lacks. */
  public static Arrow of(Tree left, Tree right) {
    Map<Integer, Tree> names = new HashMap<>();
    Tree renamed =
        left.replace(number -> names.computeIfAbsent(number, key -> new Tree.Var(names.size())));
    return new Arrow(
        (Tree.App) renamed, right.replace(number -> requireNonNull(names.get(number))));
  }

  public int variables() {
    return left.bound();
  }

  public long size() {
    return (long) left.size() + right.size();
  }

  public List<Tree.App> applications() {
    return Stream.concat(left.applications().stream(), right.applications().stream()).toList();
  }

  /** The symbols of some arrows, in the order in which they first occur. */
  public static Set<Head> heads(List<Arrow> arrows) {
    Set<Head> heads = new LinkedHashSet<>();
    arrows.forEach(arrow -> arrow.applications().forEach(app -> heads.add(app.head())));
    return heads;
  }

  /** The term after this rule is applied at its root. */
  public Optional<Tree> rewrite(Tree tree, Fuel fuel) {
    return Unifier.match(left, tree, fuel).map(match -> right.replace(match::get));
  }
}
