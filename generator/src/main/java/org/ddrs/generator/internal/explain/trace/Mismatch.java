package org.ddrs.generator.internal.explain.trace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ddrs.generator.internal.model.rewrite.Substitution;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.spec.ListOperator;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * The first place where a term does not match a left side. As in {@link Matching}, all that is
 * matched symbol by symbol comes first, from left to right, and then the parts that need a search.
 *
 * @param cause names the place by the parameters that lead there, and an element by its index
 * @param progress the symbols of the pattern that matched before
 */
record Mismatch(String cause, int progress) {
  /** Takes a rule whose left side does not match. */
  static Mismatch of(Rule rule, Term.Application term, RuleBook book, TraceText text, Fuel fuel) {
    Search search = new Search(text, fuel);
    Optional<String> cause = search.in("", rule.left(), term);
    for (int i = 0; cause.isEmpty() && i < search.searched.size(); i++) {
      cause =
          new SearchMismatch(book.matching(rule, fuel), new Substitution(search.bindings), text)
              .in(search.searched.get(i));
      search.progress += cause.isEmpty() ? 1 : 0;
    }
    return new Mismatch(
        cause.orElse("its parts match, but not with the same terms for the variables they share"),
        search.progress);
  }

  /** A part of a pattern, and the term at its place. The path is empty at the root. */
  record Place(String path, Term.Application pattern, Term term) {}

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static final class Search {
    private final TraceText text;
    private final Fuel fuel;
    private final Map<Term.Variable, Term> bindings = new HashMap<>();
    private final List<Place> searched = new ArrayList<>();
    private int progress;

    Search(TraceText text, Fuel fuel) {
      this.text = text;
      this.fuel = fuel;
    }

    Optional<String> in(String path, Term pattern, Term term) {
      if (ListOperator.of(pattern).isPresent()) {
        return inList(new Place(path, (Term.Application) pattern, term));
      }
      Term earlier =
          pattern instanceof Term.Variable variable ? bindings.putIfAbsent(variable, term) : null;
      boolean fits =
          pattern instanceof Term.Variable
              ? earlier == null || earlier.isSame(term, fuel)
              : pattern.hasSameRoot(term);
      if (!fits) {
        return Optional.of(
            "%s is %s, not %s%s"
                .formatted(
                    path.isEmpty() ? "the term" : path,
                    text.brief(term),
                    text.brief(pattern),
                    earlier == null ? "" : ", which is " + text.brief(earlier)));
      }
      progress++;
      if (Rule.isSearched(pattern)) {
        searched.add(new Place(path, (Term.Application) pattern, term));
        return Optional.empty();
      }
      Optional<String> cause = Optional.empty();
      for (int i = 0; cause.isEmpty() && i < pattern.arity(); i++) {
        String name = ((Term.Application) pattern).symbol().operator().operands().get(i).name();
        cause = in(path.isEmpty() ? name : path + "." + name, pattern.operand(i), term.operand(i));
      }
      return cause;
    }

    /** The length, and the elements whose places are fixed: those outside all segments. */
    private Optional<String> inList(Place list) {
      List<ListOperator.Item> wanted = ListOperator.items(list.pattern);
      List<ListOperator.Item> found = ListOperator.items(list.term);
      int elements = elements(wanted);
      boolean hasSegment = elements < wanted.size();
      int known = elements(found);
      boolean isOpen = known < found.size();
      if (isOpen && (hasSegment ? known < elements : known <= elements)) {
        return Optional.of(
            "%s is %s, whose length is not known".formatted(list.path, text.brief(list.term)));
      }
      if (hasSegment ? known < elements : known != elements) {
        return Optional.of(
            "%s has %s, but %s needs %s%s"
                .formatted(
                    list.path,
                    (isOpen ? "at least " : "") + count(known, "element"),
                    text.brief(list.pattern),
                    hasSegment ? "at least " : "",
                    elements));
      }
      progress++;
      Optional<String> cause = Optional.empty();
      for (int i = 0; cause.isEmpty() && i < wanted.size() && !wanted.get(i).isSegment(); i++) {
        cause = inElement(list, i, wanted.get(i), found.get(i));
      }
      if (hasSegment) {
        searched.add(list);
        for (int i = 1; cause.isEmpty() && !wanted.get(wanted.size() - i).isSegment(); i++) {
          int index = found.size() - i;
          cause = inElement(list, index, wanted.get(wanted.size() - i), found.get(index));
        }
      }
      return cause;
    }

    private Optional<String> inElement(
        Place list, int index, ListOperator.Item wanted, ListOperator.Item found) {
      String path = list.path + "[" + index + "]";
      return found.isSegment()
          ? Optional.of(
              "%s is the segment %s..., not an element".formatted(path, text.brief(found.term())))
          : in(path, wanted.term(), found.term());
    }

    private static int elements(List<ListOperator.Item> items) {
      return (int) items.stream().filter(item -> !item.isSegment()).count();
    }
  }
}
