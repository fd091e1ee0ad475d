package org.ddrs.generator.internal.proof.trs;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.jspecify.annotations.Nullable;

/**
 * A function symbol: one of the spec's, or one that a proof has made.
 *
 * @param id tells it from all others, and is its name in a certificate
 * @param name how a reader sees it, where the spec has no notation for it
 * @param source the spec's symbol, if this is that very one
 * @param isMarked whether it is the root of a dependency pair, and so occurs nowhere else
 */
public record Head(
    String id, int arity, String name, Optional<FunctionSymbol> source, boolean isMarked) {
  public Head marked() {
    return new Head(id + "#", arity, name + "#", Optional.empty(), true);
  }

  /** A new symbol. A suffix starts with neither a letter nor a digit, which keeps ids apart. */
  public Head variant(String suffix, int newArity) {
    return new Head(id + suffix, newArity, name + suffix, Optional.empty(), false);
  }

  public Tree.App of(Tree... arguments) {
    return new Tree.App(this, arguments);
  }

  public Tree.App of(List<? extends Tree> arguments) {
    return of(arguments.toArray(Tree[]::new));
  }

  /** This symbol with a variable for each argument. */
  public Tree.App ofVariables() {
    return of(IntStream.range(0, arity).mapToObj(Tree.Var::new).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Head head && hashCode() == head.hashCode() && id.equals(head.id);
  }

  @Override
  public int hashCode() {
    return id.hashCode();
  }
}
