package org.ddrs.generator.internal.proof.trs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.index.DiscriminationTree;
import org.ddrs.generator.internal.model.source.Fuel;
import org.jspecify.annotations.Nullable;

/** A term with no sort. A position in it lists argument numbers from the root, counted from 0. */
public sealed interface Tree {
  /** The number of symbols and variables, or the largest int if sharing makes it more. */
  int size();

  /** One more than the highest number of a variable; 0 if there is none. */
  int bound();

  /** This term with something put for each occurrence of a variable, from left to right. */
  Tree replace(IntFunction<Tree> replacement);

  default Tree shift(int offset) {
    return offset == 0 ? this : replace(number -> new Var(number + offset));
  }

  default Tree at(List<Integer> position) {
    Tree tree = this;
    for (int index : position) {
      tree = ((App) tree).argument(index);
    }
    return tree;
  }

  default Tree with(List<Integer> position, Tree part) {
    if (position.isEmpty()) {
      return part;
    }
    App app = (App) this;
    Tree[] arguments = app.arguments.clone();
    int index = position.get(0);
    arguments[index] = arguments[index].with(position.subList(1, position.size()), part);
    return app.head.of(arguments);
  }

  /** This term and all terms inside it, in preorder. */
  default List<Tree> subtrees() {
    List<Tree> found = new ArrayList<>();
    collect(this, found);
    return found;
  }

  /** The subtrees that are not variables. */
  default List<App> applications() {
    return subtrees().stream().filter(App.class::isInstance).map(App.class::cast).toList();
  }

  /** The positions of the subtrees, in the same order. */
  default List<List<Integer>> positions(Fuel fuel) {
    List<List<Integer>> found = new ArrayList<>();
    collect(this, new ArrayList<>(), found, fuel);
    return found;
  }

  default boolean isLinear() {
    Set<Tree> seen = new HashSet<>();
    return subtrees().stream().filter(Var.class::isInstance).allMatch(seen::add);
  }

  static DiscriminationTree<Tree> index(List<? extends Tree> trees, Fuel fuel) {
    trees.forEach(tree -> fuel.spend(5L * tree.size()));
    return new DiscriminationTree<>(
        trees,
        tree -> tree instanceof App app ? Optional.of(app.head) : Optional.empty(),
        tree -> tree instanceof App app ? app.arguments() : List.of());
  }

  private static void collect(Tree tree, List<Tree> found) {
    found.add(tree);
    if (tree instanceof App app) {
      for (Tree argument : app.arguments) {
        collect(argument, found);
      }
    }
  }

  private static void collect(Tree tree, List<Integer> path, List<List<Integer>> found, Fuel fuel) {
    fuel.spend(1L + path.size());
    found.add(List.copyOf(path));
    for (int i = 0; tree instanceof App app && i < app.arity(); i++) {
      path.add(i);
      collect(app.argument(i), path, found, fuel);
      path.remove(path.size() - 1);
    }
  }

  /** A variable. */
  record Var(int number) implements Tree {
    @Override
    public int size() {
      return 1;
    }

    @Override
    public int bound() {
      return number + 1;
    }

    @Override
    public Tree replace(IntFunction<Tree> replacement) {
      return replacement.apply(number);
    }
  }

  /** A symbol with its arguments. */
  final class App implements Tree {
    private final Head head;
    private final Tree[] arguments;
    private final int size;
    private final int bound;
    private final int hash;

    App(Head head, Tree[] arguments) {
      this.head = head;
      this.arguments = arguments;
      long symbols = 1;
      int variables = 0;
      int mixed = head.hashCode();
      for (Tree argument : arguments) {
        symbols += argument.size();
        variables = Math.max(variables, argument.bound());
        mixed = Integer.rotateLeft(mixed * 0x9e3779b1, 13) + argument.hashCode();
      }
      this.size = (int) Math.min(symbols, Integer.MAX_VALUE);
      this.bound = variables;
      this.hash = mixed * 0x85ebca6b;
    }

    public Head head() {
      return head;
    }

    public int arity() {
      return arguments.length;
    }

    public Tree argument(int index) {
      return arguments[index];
    }

    public List<Tree> arguments() {
      return Collections.unmodifiableList(Arrays.asList(arguments));
    }

    /** The same symbol, with each argument changed, from left to right. */
    public App map(UnaryOperator<Tree> change) {
      Tree[] changed = new Tree[arguments.length];
      for (int i = 0; i < changed.length; i++) {
        changed[i] = change.apply(arguments[i]);
      }
      return new App(head, changed);
    }

    public App marked() {
      return new App(head.marked(), arguments);
    }

    @Override
    public App replace(IntFunction<Tree> replacement) {
      return bound == 0 ? this : map(argument -> argument.replace(replacement));
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int bound() {
      return bound;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof App app
              && hash == app.hash
              && head.equals(app.head)
              && Arrays.equals(arguments, app.arguments));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
