package org.ddrs.generator.internal.back.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Spec;

/** The compiled rules of one operator. */
public record Matcher(Operator operator, List<Clause> clauses, DecisionTree tree) {
  /** A matcher for every operator, in declared order. */
  public static List<Matcher> compile(Spec spec, NormalForms normalForms) {
    Subjects subjects = new Subjects(spec);

    Map<Operator, List<Folder.Folded>> folded =
        spec.rulesByScheme().stream()
            .flatMap(instances -> Folder.fold(spec.signature(), instances, subjects).stream())
            .collect(Collectors.groupingBy(Folder.Folded::operator));
    List<Matcher> matchers = new ArrayList<>();
    for (Operator operator : spec.signature().declaredOperators()) {
      List<Folder.Folded> own = folded.getOrDefault(operator, List.of());
      matchers.add(
          new Matcher(
              operator,
              own.stream().map(Folder.Folded::clause).toList(),
              Grouping.compile(operator, own, normalForms)));
    }
    return List.copyOf(matchers);
  }
}
