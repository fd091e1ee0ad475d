package org.ddrs.generator.internal.back.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.analysis.automaton.States;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;

/** How the terms with one constructor at their root are stored. */
public sealed interface Layout {
  /** A family of constants up to this size is interned. */
  int MOST_INTERNED = 1024;

  /** Has a method for each kind of layout, so that a missing case does not compile. */
  interface Visitor<R> {
    R singleton(OptionalInt code);

    R interned(Range indices);

    R fields(Set<Integer> holes);

    R array();

    R run(Run run);

    R used();

    R chain();

    R adopted();
  }

  <R> R accept(Visitor<R> visitor);

  /** The layout that a constructor has unless a pass needs another. */
  static Layout of(Operator constructor, NormalForms normalForms) {
    if (constructor.member().isPresent()) {
      return new Adopted(constructor.member().get().constant().isPresent());
    }
    if (constructor.imported().isPresent()) {
      return new Used();
    }
    if (constructor.is(Law.ASSOCIATIVE)) {
      return new Chain();
    }
    if (constructor.arity() == 0) {
      return new Singleton(OptionalInt.empty());
    }
    if (constructor.arity() == 1 && constructor.operands().isEmpty()) {
      Range indices = normalForms.range(constructor, constructor.indices().get(0));
      if (indices.size() <= MOST_INTERNED) {
        return new Interned(indices);
      }
    }
    return constructor.isWide() ? new Array() : new Fields(Set.of());
  }

  /** Whether equal terms are always the same object. */
  default boolean isCanonical() {
    return this instanceof Singleton
        || this instanceof Interned
        || (this instanceof Adopted own && own.isConstant());
  }

  /** The one object of a constant, which knows its code if the sort is packed into words. */
  record Singleton(OptionalInt code) implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.singleton(code);
    }
  }

  /** One object for each index, made in advance and kept in a table. */
  record Interned(Range indices) implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.interned(indices);
    }
  }

  /** A field for each argument. It is final unless a loop fills it in as a {@link Hole}. */
  record Fields(Set<Integer> holes) implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.fields(holes);
    }
  }

  /** One array of all arguments. */
  record Array() implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.array();
    }
  }

  /** The operands of an associative operator, in one list. */
  record Chain() implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.chain();
    }
  }

  /** One of the application's records, or the constant of an enum. */
  record Adopted(boolean isConstant) implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.adopted();
    }
  }

  /** A used spec has the class, and only its public methods are known. */
  record Used() implements Layout {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.used();
    }
  }

  /**
   * Run-length encoding: {@code S(S(S(x)))} is one object with the count 3 and the base x. It suits
   * a constructor whose normal forms differ in one argument only, as {@code S(x)} or {@code x + 1}.
   *
   * @param spine the place of that argument
   * @param constants what stands at each other place
   */
  record Run(int spine, Map<Integer, Operator> constants) implements Layout {
    /** Each constant is a test in the loop that repeats the constructor. */
    private static final int WIDEST = 8;

    /** This layout, if it suits a constructor. */
    public static Optional<Run> of(Operator operator, NormalForms normalForms) {
      if (!operator.indices().isEmpty()
          || operator.arity() > WIDEST
          || operator.operands().stream().anyMatch(each -> each.sort().imported().isPresent())) {
        return Optional.empty();
      }
      List<Integer> spines = new ArrayList<>();
      Map<Integer, Operator> constants = new HashMap<>();
      for (int place = 0; place < operator.arity(); place++) {
        States possible = normalForms.below(operator, place);
        List<Operator> roots =
            normalForms.constructors(operator.operands().get(place).sort()).stream()
                .filter(root -> normalForms.withRoot(root).intersects(possible))
                .toList();
        if (roots.contains(operator)) {
          spines.add(place);
        } else if (roots.size() == 1 && roots.get(0).arity() == 0) {
          constants.put(place, roots.get(0));
        } else {
          return Optional.empty();
        }
      }
      return spines.size() == 1
          ? Optional.of(new Run(spines.get(0), Map.copyOf(constants)))
          : Optional.empty();
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.run(this);
    }
  }
}
