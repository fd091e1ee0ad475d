package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.proof.trs.Arrow;
import org.ddrs.generator.internal.proof.trs.Overlays;
import org.ddrs.generator.internal.proof.trs.Translation;
import org.ddrs.generator.internal.proof.trs.Tree;
import org.ddrs.generator.internal.proof.trs.Trs;
import org.ddrs.generator.internal.proof.trs.Unifier;

/** Tells whether a loop means that innermost rewriting goes on for ever too. */
public final class Innermost {
  private static final int REPETITIONS_TO_INSPECT = 4;

  /** A term that the loop rewrites although it has a redex among its arguments. */
  public record Obstacle(Tree redex, Tree argument) {}

  private final Translation rules;
  private final Tree start;
  private final List<Tree.App> redexes = new ArrayList<>();

  /** What each variable of the start has become after one time round. */
  private final List<Tree> next;

  /** Takes a loop that has been replayed, and so is of modest size. */
  public Innermost(Loop loop, Translation rules) {
    this.rules = rules;
    this.start = loop.start();
    Fuel fuel = Fuel.unlimited();
    Tree last = start;
    for (Loop.Move move : loop.moves()) {
      Tree.App redex = (Tree.App) last.at(move.position());
      redexes.add(redex);
      last = last.with(move.position(), move.rule().rewrite(redex, fuel).orElseThrow());
    }
    this.next = Unifier.match(start, last.at(loop.position()), fuel).orElseThrow();
  }

  /** Whether that is so from the start with any normal forms for its variables. */
  public boolean fromAnyInstance(Fuel fuel) {
    // Each time round, evaluation makes normal forms of the variables, and can take the same steps.
    boolean needsOnlyNormalForms =
        arguments()
            .flatMap(argument -> argument.applications().stream())
            .allMatch(inner -> rules.bare().unifying(inner, fuel).isEmpty());
    return needsOnlyNormalForms
        || (rules.bare().rules().stream().noneMatch(rules::isConditional)
            && Overlays.isLocallyConfluentOverlay(rules.bare(), fuel));
  }

  /**
   * Whether each step is innermost, each time round, with these values for the variables. A left
   * side sees only the top of a value, and what lies deeper was found normal when it was on top. So
   * values are cut off, and must come to repeat.
   */
  public boolean from(List<Tree> values, Fuel fuel) {
    int depth = rules.bare().rules().stream().mapToInt(rule -> depth(rule.left())).max().orElse(0);
    Set<List<Tree>> seen = new HashSet<>();
    Trs judge = rules.bare();
    boolean isCut = false;
    for (List<Tree> now = values; seen.add(now); ) {
      for (Tree argument : arguments().toList()) {
        if (!judge.isNormal(argument.replace(now::get), fuel)) {
          return false;
        }
      }
      List<Tree> whole = repeat(now, fuel);
      now = whole.stream().map(value -> cut(value, depth)).toList();
      if (!isCut && !now.equals(whole)) {
        isCut = true;
        judge = linear(rules.bare(), fuel);
        seen.clear();
      }
    }
    return true;
  }

  /** What keeps every instance of this loop from being innermost, if it shows soon. */
  public Optional<Obstacle> obstacle(Fuel fuel) {
    List<Tree> values = variables();
    for (int i = 0; i < REPETITIONS_TO_INSPECT; i++, values = repeat(values, fuel)) {
      for (Tree.App pattern : redexes) {
        Tree.App redex = pattern.replace(values::get);
        for (Tree argument : redex.arguments()) {
          if (!rules.unconditional().isNormal(argument, fuel)) {
            return Optional.of(new Obstacle(redex, argument));
          }
        }
      }
    }
    return Optional.empty();
  }

  public List<Tree> variables() {
    return IntStream.range(0, start.bound()).<Tree>mapToObj(Tree.Var::new).toList();
  }

  private Stream<Tree> arguments() {
    return redexes.stream().flatMap(redex -> redex.arguments().stream());
  }

  private List<Tree> repeat(List<Tree> values, Fuel fuel) {
    List<Tree> later = next.stream().map(value -> value.replace(values::get)).toList();
    later.forEach(value -> fuel.spend(value.size()));
    return later;
  }

  private static int depth(Tree tree) {
    return tree instanceof Tree.App app
        ? 1 + app.arguments().stream().mapToInt(Innermost::depth).max().orElse(0)
        : 0;
  }

  private static Tree cut(Tree tree, int depth) {
    if (!(tree instanceof Tree.App app)) {
      return tree;
    }
    return depth == 0 ? new Tree.Var(0) : app.map(argument -> cut(argument, depth - 1));
  }

  /** Rules that apply at least wherever these do. Equality cannot be told from the tops. */
  private static Trs linear(Trs trs, Fuel fuel) {
    List<Arrow> rules = new ArrayList<>();
    for (Arrow rule : trs.rules()) {
      fuel.spend(rule.size());
      int[] fresh = {0};
      Tree.App left = rule.left().replace(number -> new Tree.Var(fresh[0]++));
      rules.add(new Arrow(left, left));
    }
    return new Trs(rules);
  }
}
