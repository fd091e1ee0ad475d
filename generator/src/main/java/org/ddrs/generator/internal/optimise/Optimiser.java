package org.ddrs.generator.internal.optimise;

import java.util.ArrayList;
import java.util.List;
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
        Splitter splitter = new Splitter(matcher.operator());
        methods.add(new Lowering(matcher, callees, splitter).method());
        methods.addAll(splitter.parts());
      }
    }
    methods.addAll(callees.repetitions());
    return List.copyOf(methods);
  }
}
