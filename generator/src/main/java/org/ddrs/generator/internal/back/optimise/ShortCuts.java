package org.ddrs.generator.internal.back.optimise;

import java.util.List;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.back.match.Matcher;

/** What the optimisations know of a spec. Metered code, which counts every step, has none of it. */
record ShortCuts(
    Redexes redexes,
    Variants variants,
    Fusion fusion,
    GroundTerms grounds,
    Tables tables,
    Ownership ownership) {
  static ShortCuts of(List<Matcher> matchers, NormalForms normalForms, Callees callees) {
    Redexes redexes = new Redexes(matchers, normalForms);
    Variants variants = new Variants(matchers);
    Fusion fusion = new Fusion(variants, redexes);
    return new ShortCuts(
        redexes,
        variants,
        fusion,
        new GroundTerms(callees),
        new Tables(normalForms),
        new Ownership(matchers, redexes, fusion, callees.runs()));
  }
}
