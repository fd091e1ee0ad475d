package org.ddrs.generator.internal.analysis.numeral;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Spec;

/**
 * How the terms of a spec become numbers, and numbers terms.
 *
 * @param tables for each sort that has numerals, in declared order
 * @param obstacles for each other sort, a phrase that says why it has none
 * @param valuations for each constructor whose meaning is not too large, if there are any numerals
 */
public record Conversions(
    Map<Sort, NumeralTable> tables,
    Map<Sort, String> obstacles,
    Map<Operator, Valuation> valuations) {
  public static Conversions of(Spec spec, NormalForms normalForms) {
    TableFinder finder = new TableFinder(spec, normalForms);
    Map<String, TableFinder> used = new HashMap<>();
    spec.used().forEach(each -> used.put(each.name(), TableFinder.ofUsed(each, spec.signature())));
    Map<Sort, NumeralTable> tables = new LinkedHashMap<>();
    Map<Sort, String> obstacles = new LinkedHashMap<>();
    for (Sort sort : spec.signature().declaredSorts()) {
      try {
        NumeralTable table =
            sort.imported()
                .map(origin -> requireNonNull(used.get(origin.spec())))
                .orElse(finder)
                .find(sort);
        checkConstructors(sort, spec, normalForms);
        tables.put(sort, table);
      } catch (Obstacle obstacle) {
        obstacles.put(sort, String.valueOf(obstacle.getMessage()));
      }
    }
    Map<Operator, Parameter.Operand> spines = new HashMap<>();
    tables.entrySet().stream()
        .filter(each -> each.getKey().imported().isEmpty())
        .forEach(each -> each.getValue().spines().forEach(spines::putIfAbsent));
    Map<Operator, Valuation> valuations = new HashMap<>();
    Set<Sort> beyond = spec.signature().sortsBeyondPolynomials();
    for (Operator operator : spec.signature().declaredOperators()) {
      if (!tables.isEmpty()
          && !beyond.contains(operator.sort())
          && normalForms.isConstructor(operator)
          && isAccessible(operator)
          && Valuation.isPossible(operator)) {
        valuations.put(operator, Valuation.of(operator, Optional.ofNullable(spines.get(operator))));
      }
    }
    return new Conversions(tables, obstacles, valuations);
  }

  /** Generated code values only its own terms, and builds no private constructor of a used spec. */
  private static boolean isAccessible(Operator constructor) {
    return constructor.imported().isPresent()
        ? !constructor.isPrivate()
        : constructor.operands().stream().allMatch(each -> each.sort().imported().isEmpty());
  }

  private static void checkConstructors(Sort sort, Spec spec, NormalForms normalForms) {
    List<Sort> reached = new ArrayList<>(List.of(sort));
    for (int i = 0; i < reached.size(); i++) {
      for (Operator constructor : normalForms.constructors(reached.get(i))) {
        if (constructor.hasLaws()
            || constructor.isOfLists()
            || spec.rules().stream()
                .anyMatch(rule -> rule.operator().equals(constructor) && rule.searches())) {
          // The automaton then accepts terms that are no normal forms.
          throw new Obstacle(
              constructor.isOfLists()
                  ? "its terms hold lists"
                  : constructor.name()
                      + " has laws, or a rule that matches modulo laws or has a segment");
        }
        if (!isAccessible(constructor)) {
          throw new Obstacle(
              constructor.name() + " joins the terms of two specs, or is private to another");
        }
        constructor.operands().stream()
            .map(Parameter.Operand::sort)
            .distinct()
            .filter(each -> !each.isBuiltIn() && !reached.contains(each))
            .toList()
            .forEach(reached::add);
      }
    }
  }

  /** The sorts with numerals that are not from a used spec, in declared order. */
  public Set<Sort> ownSorts() {
    return tables.keySet().stream()
        .filter(sort -> sort.imported().isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** All the tables, as the runtime's {@code Numerals} takes them. */
  public String text() {
    return tables.values().stream()
        .flatMap(table -> table.lines().stream())
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  public boolean hasNumerals(Sort sort) {
    return tables.containsKey(sort);
  }
}
