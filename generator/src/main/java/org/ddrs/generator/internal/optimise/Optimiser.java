package org.ddrs.generator.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.match.DecisionTree;
import org.ddrs.generator.internal.match.Matcher;

/** Makes the methods of a normaliser. An operator that no rule rewrites needs none. */
public final class Optimiser {
  private Optimiser() {}

  /** The methods, each followed by its parts; the repetitions come last. */
  public static List<Method> methods(List<Matcher> matchers, boolean metered) {
    Callees callees = new Callees(matchers, metered);
    List<Method> methods = new ArrayList<>();
    for (Matcher matcher : matchers) {
      if (matcher.tree() != DecisionTree.End.IRREDUCIBLE) {
        methods.addAll(methods(matcher, callees));
      }
    }
    methods.addAll(callees.repetitions());
    return List.copyOf(methods);
  }

  private static List<Method> methods(Matcher matcher, Callees callees) {
    try {
      return new Lowering(matcher, callees, Optional.empty()).methods();
    } catch (Splitter.TooManyLocals e) {
      return new Lowering(matcher, callees, Optional.of(new Frame())).methods();
    }
  }
}
