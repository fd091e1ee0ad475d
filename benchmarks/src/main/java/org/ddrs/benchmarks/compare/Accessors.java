package org.ddrs.benchmarks.compare;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Spec;
import org.ddrs.generator.internal.model.spec.Symbol;

/** Takes generated terms apart through their public accessors. */
final class Accessors {
  private record Shape(Operator operator, List<Method> indices, List<Method> operands) {}

  private final Spec spec;
  private final Map<Class<?>, Shape> shapes = new HashMap<>();

  /** The spec's names must be valid in Java as they are. */
  Accessors(Spec spec) {
    this.spec = spec;
  }

  /** Gives the symbols of a term in preorder. */
  void walk(Object term, Consumer<Symbol> symbols) {
    Deque<Object> pending = new ArrayDeque<>(List.of(term));
    try {
      while (!pending.isEmpty()) {
        Object next = pending.pop();
        Shape shape = shapes.computeIfAbsent(next.getClass(), this::shape);
        List<Integer> indices = new ArrayList<>();
        for (Method index : shape.indices()) {
          indices.add((Integer) index.invoke(next));
        }
        symbols.accept(new Symbol(shape.operator(), indices));
        for (int i = shape.operands().size() - 1; i >= 0; i--) {
          pending.push(shape.operands().get(i).invoke(next));
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(spec.name(), e);
    }
  }

  Operator operator(String name) {
    return spec.signature().declaredOperators().stream()
        .filter(operator -> operator.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow();
  }

  private Shape shape(Class<?> type) {
    Operator operator = operator(type.getSimpleName());
    Function<Parameter, Method> accessor =
        parameter ->
            Stream.of(type.getMethods())
                .filter(method -> method.getName().equals(parameter.name()))
                .findFirst()
                .orElseThrow();
    return new Shape(
        operator,
        operator.indices().stream().map(accessor).toList(),
        operator.operands().stream().map(accessor).toList());
  }
}
