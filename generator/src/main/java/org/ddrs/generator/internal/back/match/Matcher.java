package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * The compiled rules of one operator.
 *
 * @param addition what the tree of an associative operator inspects, in place of the arguments
 */
public record Matcher(
    Operator operator, List<Clause> clauses, DecisionTree tree, Optional<Addition> addition) {
  /** A matcher for every operator but those of lists, in declared order. */
  public static List<Matcher> compile(Spec spec, NormalForms normalForms) {
    Subjects subjects = new Subjects(spec);

    Map<Operator, List<Folder.Folded>> folded =
        spec.rulesByScheme().stream()
            .flatMap(
                instances ->
                    (SearchClauses.areNeeded(spec.signature(), instances)
                            ? SearchClauses.of(instances, subjects, normalForms)
                            : Folder.fold(spec.signature(), instances, subjects))
                        .stream())
            .collect(Collectors.groupingBy(Folder.Folded::operator));
    List<Matcher> matchers = new ArrayList<>();
    for (Operator operator : spec.signature().declaredOperators()) {
      if (operator.isOfLists()) {
        continue;
      }
      List<Folder.Folded> own = folded.getOrDefault(operator, List.of());
      matchers.add(
          new Matcher(
              operator,
              own.stream().map(Folder.Folded::clause).toList(),
              Grouping.compile(operator, own, normalForms),
              Optional.of(operator)
                  .filter(each -> each.is(Law.ASSOCIATIVE))
                  .map(subjects::addition)));
    }
    return List.copyOf(matchers);
  }
}
