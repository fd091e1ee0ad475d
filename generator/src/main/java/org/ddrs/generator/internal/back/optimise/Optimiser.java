package org.ddrs.generator.internal.back.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.match.DecisionTree;
import org.ddrs.generator.internal.back.match.Matcher;

/** Makes the methods of a normaliser. An operator that no rule rewrites needs none. */
public final class Optimiser {
  private Optimiser() {}

  /** Metered code counts every step of the rules, and so takes no short cut past one. */
  public static Program program(List<Matcher> matchers, NormalForms normalForms, boolean metered) {
    Runs runs = new Runs(metered ? List.of() : matchers, normalForms);
    Callees callees = new Callees(matchers, runs, metered);
    Optional<ShortCuts> shortCuts =
        metered ? Optional.empty() : Optional.of(ShortCuts.of(matchers, normalForms, callees));
    List<Method> methods = new ArrayList<>();
    for (Matcher matcher : matchers) {
      if (matcher.tree() != DecisionTree.End.IRREDUCIBLE) {
        methods.addAll(methods(Variant.plain(matcher), callees, shortCuts));
      }
    }
    Supplier<Optional<Variant>> next = () -> shortCuts.flatMap(own -> own.variants().next());
    for (Optional<Variant> variant = next.get(); variant.isPresent(); variant = next.get()) {
      methods.addAll(methods(variant.get(), callees, shortCuts));
    }
    callees
        .repetitions()
        .forEach(label -> methods.add(Repetitions.method(label, callees, shortCuts)));
    shortCuts.ifPresent(own -> methods.addAll(own.grounds().methods()));
    return new Program(List.copyOf(methods), runs.all());
  }

  private static List<Method> methods(
      Variant variant, Callees callees, Optional<ShortCuts> shortCuts) {
    try {
      return new Lowering(variant, callees, shortCuts, Optional.empty()).methods();
    } catch (Splitter.TooManyLocals e) {
      // A closed term may be what has too many, and its method would have no frame.
      Optional<ShortCuts> kept = shortCuts.filter(own -> !variant.isPlain());
      return new Lowering(variant, callees, kept, Optional.of(new Frame())).methods();
    }
  }
}
