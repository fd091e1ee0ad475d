package org.ddrs.generator.internal.back.ir;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.analysis.automaton.NormalForms;
import org.ddrs.generator.internal.model.spec.Operator;

/**
 * The rules of a spec as methods.
 *
 * @param normalForms the terms that the methods can be given
 * @param layouts how each constructor is stored
 */
public record Program(
    NormalForms normalForms, Map<Operator, Layout> layouts, List<Method> methods) {
  public Layout layout(Operator constructor) {
    return requireNonNull(layouts.get(constructor));
  }

  /** The layout of a constructor, if its runs are stored as counts. */
  public Optional<Layout.Run> run(Operator operator) {
    return layouts.get(operator) instanceof Layout.Run run ? Optional.of(run) : Optional.empty();
  }

  /** The methods by their labels. Each call builds a new map. */
  public Map<Label, Method> byLabel() {
    return methods.stream().collect(Collectors.toMap(Method::label, method -> method));
  }

  public Program with(List<Method> others) {
    return new Program(normalForms, layouts, List.copyOf(others));
  }

  public Program withLayouts(Map<Operator, ? extends Layout> changed) {
    Map<Operator, Layout> all = new HashMap<>(layouts);
    all.putAll(changed);
    return new Program(normalForms, Collections.unmodifiableMap(all), methods);
  }

  public Program map(UnaryOperator<Method> change) {
    return with(methods.stream().map(change).toList());
  }
}
