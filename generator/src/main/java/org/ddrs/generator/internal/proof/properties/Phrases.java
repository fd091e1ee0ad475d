package org.ddrs.generator.internal.proof.properties;

import java.util.List;
import org.ddrs.generator.internal.export.Printer;
import org.ddrs.generator.internal.model.spec.Box;
import org.ddrs.generator.internal.model.spec.Rule;
import org.ddrs.generator.internal.model.spec.Scheme;
import org.ddrs.generator.internal.model.spec.Term;

/** How findings speak of terms and rules. */
final class Phrases {
  static final String AUTOMATON_TOO_LARGE = "the automaton of the irreducible terms is too large";

  private static final int LARGEST_TERM = 20_000;
  private static final int LONGEST_LIST = 4;

  private Phrases() {}

  static String term(Term term) {
    return term.size() <= LARGEST_TERM
        ? Printer.print(term)
        : ((Term.Application) term).symbol().operator()
            + "(... over "
            + LARGEST_TERM
            + " symbols ...)";
  }

  /** The note on a witness that has this redex inside it. */
  static String unreachable(Term redex) {
    return "Generated code cannot reach this term, since it rewrites " + term(redex) + " first.";
  }

  /** What a finding that points at a scheme calls it: its tag, or "this rule". */
  static String own(Scheme scheme) {
    return scheme.tag().map(tag -> "[" + tag + "]").orElse("this rule");
  }

  static String name(Scheme scheme) {
    return scheme.tag().isPresent() ? own(scheme) : "the rule at " + scheme.span().place();
  }

  static String name(Rule rule) {
    return rule.tag().map(tag -> "[" + tag + "]").orElse(name(rule.scheme()));
  }

  /** Which instances of their scheme these are, after a space; nothing if it has no indices. */
  static String instances(List<Rule> rules) {
    List<String> names = rules.get(0).scheme().indexVariables();
    List<Box> boxes =
        Box.cover(
            rules.stream()
                .map(rule -> names.stream().map(rule.indices()::get).toList())
                .distinct()
                .toList());
    if (names.isEmpty()) {
      return "";
    }
    return boxes.size() <= LONGEST_LIST
        ? " " + list(boxes.stream().map(box -> Printer.loops(names, box)).toList())
        : " in " + rules.size() + " instances, first " + Printer.loops(names, boxes.get(0));
  }

  /** As in "a, b and c". A long list is cut short. */
  static String list(List<String> items) {
    int shown = items.size() <= LONGEST_LIST + 1 ? items.size() - 1 : LONGEST_LIST;
    String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
    return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
  }
}
