package org.ddrs.generator.internal.front.resolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.front.read.SpecFile;
import org.ddrs.generator.internal.front.read.SpecFile.Formal;
import org.ddrs.generator.internal.front.read.SpecFile.OperatorLine;
import org.ddrs.generator.internal.model.source.Diagnostics;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Limits;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.Notation.Form;
import org.ddrs.runtime.OperatorSyntax.IndexSlot;
import org.ddrs.runtime.Syntax;

/** Declares operators. One whose notation or meaning is faulty is still declared, without it. */
final class OperatorResolver {

  private final Scope scope;
  private final Diagnostics diagnostics;

  /** The operators that share each symbol, by the lowest number that they take. */
  private final Map<SymbolPlace, NavigableMap<Integer, Operator>> written = new HashMap<>();

  private final TypesetSymbols typeset = new TypesetSymbols();

  OperatorResolver(Scope scope, Diagnostics diagnostics) {
    this.scope = scope;
    this.diagnostics = diagnostics;
  }

  /** Takes the operators of one file. */
  void declare(List<OperatorLine> lines) {
    typeset.add(lines.stream().flatMap(line -> asWritten(line).stream()).toList());
    diagnostics.forEach(lines, this::declare);
  }

  /** A draft of an operator, with just its parameters and verbatim notation. Faults come later. */
  private Optional<Operator> asWritten(OperatorLine line) {
    if (line.written().isEmpty()) {
      return Optional.empty();
    }
    try {
      List<Parameter> parameters = parameters(line, sort -> Scope.ANY);
      Notation notation = NotationResolver.resolve(line, parameters, true);
      return Optional.of(
          new Operator("", parameters, Scope.ANY, notation, Optional.empty(), "", line.name()));
    } catch (Fault fault) {
      return Optional.empty();
    }
  }

  private void declare(OperatorLine line) {
    List<Parameter> parameters;
    try {
      scope.claim(line.name(), "an operator");
      parameters = parameters(line, sort -> scope.sort(sort, diagnostics));
    } catch (Fault fault) {
      scope.markUnreadable(line.name().text());
      markNotationUnreadable(line);
      throw fault;
    }
    Sort sort = result(line.sort());
    Optional<Arithmetic> meaning = meaning(line, parameters);
    String name = line.name().text();
    Function<Notation, Operator> declared =
        notation ->
            new Operator(name, parameters, sort, notation, meaning, line.comment(), line.name());
    try {
      Notation plain = NotationResolver.resolve(line, parameters, false);
      Operator operator =
          declared.apply(
              typeset.isVerbatim(plain) ? NotationResolver.resolve(line, parameters, true) : plain);
      checkForm(operator, line);
      claimNotation(operator, line);
      scope.add(operator);
    } catch (Fault fault) {
      markNotationUnreadable(line);
      scope.add(declared.apply(Syntax.call(name, parameters.size())));
      throw fault;
    }
  }

  private Sort result(Span name) {
    Sort sort = scope.sort(name, diagnostics);
    if (sort.isBuiltIn()) {
      diagnostics.error(
          name, "an operator can take a " + sort.name() + ", but gives a declared sort");
      return Scope.ANY;
    }
    return sort;
  }

  private static void checkForm(Operator operator, OperatorLine line) {
    if (takesLiterals(operator.parameters()) && operator.notation().form() != Form.CALL) {
      throw new Fault(
          NotationResolver.span(line), "an operator that takes a Java value is written as a call");
    }
    if (operator.isWide() && (!operator.isPlainCall() || operator.meaning().isPresent())) {
      throw new Fault(
          line.name(),
          "an operator with more parameters than a Java method keeps their order, and has no meaning");
    }
  }

  private static boolean takesLiterals(List<Parameter> parameters) {
    return parameters.stream()
        .anyMatch(each -> each instanceof Parameter.Operand operand && operand.sort().isBuiltIn());
  }

  private void markNotationUnreadable(OperatorLine line) {
    line.written().forEach(token -> scope.markUnreadable(token.text()));
    line.formals().stream()
        .flatMap(formal -> formal.range().stream())
        .forEach(range -> scope.markUnreadable(range.low().span().text()));
  }

  private List<Parameter> parameters(OperatorLine line, Function<Span, Sort> sorts) {
    Limits.check(
        line.formals().size(), Limits.ARITY, line.name(), "an operator has at most %s parameters");
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    long members = 1;
    for (Formal formal : line.formals()) {
      Parameter parameter = parameter(formal, sorts);
      if (parameters.put(parameter.name(), parameter) != null) {
        throw new Fault(formal.name(), "there are two parameters named " + parameter.name());
      }
      members *= parameter instanceof Parameter.Index index ? index.range().size() : 1;
      Limits.check(members, Limits.FAMILY_SIZE, formal.name(), "a family has at most %s members");
    }
    return List.copyOf(parameters.values());
  }

  private Parameter parameter(Formal formal, Function<Span, Sort> sorts) {
    String name = formal.name().text();
    if (formal.sort().isPresent()) {
      return new Parameter.Operand(name, sorts.apply(formal.sort().get()));
    }
    SpecFile.Bounds bounds = formal.range().orElseThrow();
    Range range = Loops.range(bounds, scope, Map.of());
    if (range.size() == 0) {
      throw new Fault(bounds.span(), "the range " + range + " is empty");
    }
    return new Parameter.Index(name, range);
  }

  private Optional<Arithmetic> meaning(OperatorLine line, List<Parameter> parameters) {
    Set<String> names = parameters.stream().map(Parameter::name).collect(Collectors.toSet());
    try {
      if (line.meaning().isPresent() && takesLiterals(parameters)) {
        throw new Fault(
            line.meaning().get().span(), "an operator that takes a Java value has no meaning");
      }
      return line.meaning().map(new ArithmeticResolver(scope, names)::polynomial);
    } catch (Fault fault) {
      fault.reportTo(diagnostics);
      return Optional.empty();
    }
  }

  private void claimNotation(Operator operator, OperatorLine line) {
    Notation notation = operator.notation();
    SymbolPlace place = SymbolPlace.of(notation.symbol(), notation.form());
    if (place.follows() == SymbolPlace.Follows.NOTHING) {
      if (!notation.symbol().equals(operator.name())) {
        Span first = line.written().get(0).span();
        scope.claim(
            notation.symbol(),
            new Span(first.file(), first.start(), first.start() + notation.symbol().length()),
            "the notation of " + operator.name());
      }
      return;
    }
    NavigableMap<Integer, Operator> rivals = written.computeIfAbsent(place, key -> new TreeMap<>());
    int lowest = lowestNumber(operator);
    // The ranges of the earlier operators are disjoint, so only a neighbour can overlap this one.
    for (var neighbour : Arrays.asList(rivals.floorEntry(lowest), rivals.higherEntry(lowest))) {
      if (neighbour != null && !areToldApart(operator, neighbour.getValue())) {
        Operator rival = neighbour.getValue();
        throw new Fault(
            NotationResolver.span(line),
            "this cannot be told from the notation of %s, at %s"
                .formatted(rival.name(), rival.span().position()));
      }
    }
    rivals.put(lowest, operator);
  }

  static int lowestNumber(Operator operator) {
    return operator.notation().hasNumber() ? operator.syntax().numbers().low() : 0;
  }

  /** Operators may share a symbol only in one numbered form, with no number in common. */
  static boolean areToldApart(Operator a, Operator b) {
    if (a.notation().form() != b.notation().form()
        || !a.notation().hasNumber()
        || !a.notation().precedence().equals(b.notation().precedence())) {
      return false;
    }
    IndexSlot first = a.syntax().numbers();
    IndexSlot second = b.syntax().numbers();
    return first.high() < second.low() || second.high() < first.low();
  }
}
