package org.ddrs.generator.internal.model.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A subterm that is not a variable.
 *
 * @param around gives the whole term, with something else here
 */
public record Place(Term.Application subterm, UnaryOperator<Term> around, boolean isRoot) {
  /** Leftmost-innermost first. */
  public static List<Place> of(Term term, Fuel fuel) {
    List<Place> places = new ArrayList<>();
    collect(term, UnaryOperator.identity(), true, places, fuel);
    return places;
  }

  private static void collect(
      Term term, UnaryOperator<Term> around, boolean isRoot, List<Place> places, Fuel fuel) {
    fuel.spend(1);
    if (term instanceof Term.Application application) {
      for (int i = 0; i < application.operands().size(); i++) {
        int position = i;
        collect(
            application.operands().get(i),
            hole -> around.apply(application.with(position, hole)),
            false,
            places,
            fuel);
      }
      places.add(new Place(application, around, isRoot));
    }
  }
}
