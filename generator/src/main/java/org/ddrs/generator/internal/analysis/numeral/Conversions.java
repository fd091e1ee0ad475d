package org.ddrs.generator.internal.analysis.numeral;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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
    Map<Sort, NumeralTable> tables = new LinkedHashMap<>();
    Map<Sort, String> obstacles = new LinkedHashMap<>();
    for (Sort sort : spec.signature().declaredSorts()) {
      try {
        tables.put(sort, finder.find(sort));
      } catch (Obstacle obstacle) {
        obstacles.put(sort, String.valueOf(obstacle.getMessage()));
      }
    }
    Map<Operator, Parameter.Operand> spines = new HashMap<>();
    tables.values().forEach(table -> table.spines().forEach(spines::putIfAbsent));
    Map<Operator, Valuation> valuations = new HashMap<>();
    for (Operator operator : spec.signature().declaredOperators()) {
      if (!tables.isEmpty()
          && normalForms.isConstructor(operator)
          && Valuation.isPossible(operator)) {
        valuations.put(operator, Valuation.of(operator, Optional.ofNullable(spines.get(operator))));
      }
    }
    return new Conversions(tables, obstacles, valuations);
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
