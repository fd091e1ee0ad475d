package org.ddrs.generator.internal.model.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Effort;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A subterm that is not a variable.
 *
 * @param around gives the whole term, with something else here
 */
public record Place(Term.Application subterm, UnaryOperator<Term> around, boolean isRoot) {
  /** Leftmost-innermost first. */
  public static List<Place> of(Term term, Effort effort) {
    List<Place> places = new ArrayList<>();
    collect(term, UnaryOperator.identity(), true, places, effort);
    return places;
  }

  private static void collect(
      Term term, UnaryOperator<Term> around, boolean isRoot, List<Place> places, Effort effort) {
    effort.spend(1);
    if (term instanceof Term.Application application) {
      for (int i = 0; i < application.operands().size(); i++) {
        int position = i;
        collect(
            application.operands().get(i),
            hole -> around.apply(application.with(position, hole)),
            false,
            places,
            effort);
      }
      places.add(new Place(application, around, isRoot));
    }
  }
}
