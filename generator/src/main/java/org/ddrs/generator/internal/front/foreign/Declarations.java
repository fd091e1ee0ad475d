package org.ddrs.generator.internal.front.foreign;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Law;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Suggestion;

/** Collects the sorts and functions of a file, under the names that it gives them. */
final class Declarations {
  /** The one sort of a format that has none. */
  private static final String UNSORTED = "Term";

  /** The sorts of the arguments come first, and then that of the result. */
  private record Function(Atom name, List<Sort> type) {}

  private final Map<String, Sort> sorts = new LinkedHashMap<>();
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final Map<String, List<Law>> laws = new HashMap<>();

  static Declarations unsorted(Span header) {
    Declarations declarations = new Declarations();
    declarations.addSort(new Atom(UNSORTED, header));
    return declarations;
  }

  void addSort(Atom name) {
    name.checkLength();
    if (sorts.putIfAbsent(name.name(), new Sort(name.name(), "", name.span())) != null) {
      throw new Fault(name.span(), "sort " + name.name() + " is declared twice");
    }
  }

  boolean hasSort(String name) {
    return sorts.containsKey(name);
  }

  Sort sort(Atom name) {
    Sort sort = sorts.get(name.name());
    if (sort == null) {
      String meant = Suggestion.of(name.name(), sorts.keySet());
      throw new Fault(name.span(), "unknown sort " + Characters.quote(name.name()) + meant);
    }
    return sort;
  }

  /** Adds a function of a format with no sorts. */
  void addFunction(Atom name, int arity) {
    addFunction(name, Collections.nCopies(arity + 1, requireNonNull(sorts.get(UNSORTED))));
  }

  /** Takes the sorts of the arguments, and then that of the result. */
  void addFunction(Atom name, List<Sort> type) {
    Limits.checkArguments(type.size() - 1, name.span());
    long length = name.name().codePoints().count();
    Limits.check(
        length,
        Limits.STRING_LENGTH,
        name.span(),
        "the name of a function has at most %s characters");
    if (functions.putIfAbsent(name.name(), new Function(name, type)) != null) {
      throw new Fault(name.span(), name.name() + " is declared twice");
    }
  }

  /** Gives more laws to a function of a format with no sorts. */
  void addLaws(Atom function, List<Law> more) {
    int arity = type(function.name()).size() - 1;
    if (arity != 2) {
      throw new Fault(
          function.span(),
          function.name() + " has arity " + arity + ", but a function with a theory has arity 2");
    }
    laws.computeIfAbsent(function.name(), name -> new ArrayList<>()).addAll(more);
  }

  /** The type that a function was added with; empty if there is none of this name. */
  List<Sort> type(String name) {
    Function function = functions.get(name);
    return function == null ? List.of() : function.type();
  }

  /** The operator of each function, by the name that the file has for it. */
  Map<String, Operator> operators() {
    ForeignNames names = new ForeignNames(functions.keySet());
    Map<String, Operator> operators = new LinkedHashMap<>();
    functions.forEach(
        (written, function) -> {
          List<Sort> type = function.type();
          int arity = type.size() - 1;
          List<Parameter> parameters =
              IntStream.range(0, arity)
                  .<Parameter>mapToObj(i -> new Parameter.Operand("x" + (i + 1), type.get(i)))
                  .toList();
          operators.put(
              written,
              new Operator(
                      names.name(written),
                      parameters,
                      type.get(arity),
                      ForeignNames.notation(written, arity, other -> type(other).size() > 1),
                      Optional.empty(),
                      "",
                      function.name().span())
                  .obeying(laws.getOrDefault(written, List.of())));
        });
    return operators;
  }

  List<Sort> sorts() {
    return List.copyOf(sorts.values());
  }
}
