package org.ddrs.generator.internal.back.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.back.ir.Label;
import org.ddrs.generator.internal.back.ir.Method;
import org.ddrs.generator.internal.back.ir.Value;

/** Which methods call which. Nothing here recurses, since a chain of calls may be long. */
final class CallGraph {
  private final Map<Label, Set<Label>> callees = new LinkedHashMap<>();
  private final Map<Label, Set<Label>> callers = new HashMap<>();

  /** The graph of all calls that some methods make. */
  CallGraph(Collection<Method> methods) {
    this(methods, Method::values);
  }

  /** The graph of the calls among the chosen values of each method. */
  CallGraph(Collection<Method> methods, Function<Method, Stream<Value>> values) {
    for (Method method : methods) {
      Set<Label> own = new LinkedHashSet<>();
      calls(values.apply(method)).forEach(call -> own.add(call.method()));
      callees.put(method.label(), own);
      own.forEach(
          each -> callers.computeIfAbsent(each, key -> new LinkedHashSet<>()).add(method.label()));
    }
  }

  static Stream<Value.Call> calls(Stream<Value> values) {
    return values.filter(Value.Call.class::isInstance).map(Value.Call.class::cast);
  }

  Set<Label> callees(Label method) {
    return callees.getOrDefault(method, Set.of());
  }

  /** Some methods, and all that call one of them, directly or not. */
  Set<Label> reaching(Collection<Label> targets) {
    return closure(targets, callers, label -> true);
  }

  /** Some methods, and all that one of them calls, directly or not. */
  Set<Label> reachedFrom(Collection<Label> sources) {
    return closure(sources, callees, label -> true);
  }

  private static Set<Label> closure(
      Collection<Label> first, Map<Label, Set<Label>> edges, Predicate<Label> admits) {
    Set<Label> found = new LinkedHashSet<>();
    for (Deque<Label> pending = new ArrayDeque<>(first); !pending.isEmpty(); ) {
      Label next = pending.pop();
      if (admits.test(next) && found.add(next)) {
        pending.addAll(edges.getOrDefault(next, Set.of()));
      }
    }
    return found;
  }

  /** The strongly connected components, by Kosaraju's algorithm. Callers come before callees. */
  List<Set<Label>> components() {
    List<Set<Label>> components = new ArrayList<>();
    Set<Label> placed = new HashSet<>();
    for (Label root : reversePostorder()) {
      if (!placed.contains(root)) {
        Set<Label> component = closure(List.of(root), callers, each -> !placed.contains(each));
        placed.addAll(component);
        components.add(component);
      }
    }
    return components;
  }

  /** Each method after those that it calls, as far as recursion allows. */
  List<Label> calleesFirst() {
    List<Label> order = new ArrayList<>(reversePostorder());
    Collections.reverse(order);
    return order;
  }

  /** The methods that can call themselves, directly or not. */
  Set<Label> recursive() {
    return components().stream()
        .flatMap(own -> own.stream().filter(each -> !Collections.disjoint(own, callees(each))))
        .collect(Collectors.toSet());
  }

  private Deque<Label> reversePostorder() {
    Deque<Label> order = new ArrayDeque<>();
    Map<Label, Iterator<Label>> unvisited = new HashMap<>();
    Deque<Label> path = new ArrayDeque<>();
    Iterator<Label> roots = callees.keySet().iterator();
    while (roots.hasNext() || !path.isEmpty()) {
      Iterator<Label> rest = path.isEmpty() ? roots : requireNonNull(unvisited.get(path.element()));
      if (rest.hasNext()) {
        Label next = rest.next();
        if (unvisited.putIfAbsent(next, callees(next).iterator()) == null) {
          path.push(next);
        }
      } else {
        order.push(path.pop());
      }
    }
    return order;
  }
}
