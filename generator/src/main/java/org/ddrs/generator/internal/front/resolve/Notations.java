package org.ddrs.generator.internal.front.resolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Import;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;

/**
 * Keeps the operators that share a symbol apart. They may share one in the same form and with the
 * same precedence, if their numbers or their sorts differ.
 */
final class Notations {
  /** An operator, and one way to write it: its own notation, or a call of its name. */
  private record Written(Operator operator, Notation notation) {}

  /** The operators that only a number could tell apart. The spec's own win over those it uses. */
  private record Group(
      SymbolPlace place, Sort sort, List<String> operands, Optional<String> spec) {}

  private final Map<SymbolPlace, Written> first = new HashMap<>();

  /** By the lowest number that each takes. */
  private final Map<Group, NavigableMap<Integer, Operator>> groups = new HashMap<>();

  /** For each sort, its leaves and its first numeral. */
  private final Map<Sort, List<Operator>> bare = new HashMap<>();

  /** Whether an earlier operator is written with this symbol at this place. */
  boolean has(Notation notation) {
    return first.containsKey(SymbolPlace.of(notation.symbol(), notation.form()));
  }

  /** Adds the ways to write an operator; or else gives the operator that it cannot be told from. */
  Optional<Operator> add(Operator operator) {
    return add(operator, operator.notation())
        .or(
            () ->
                startsWithName(operator) ? Optional.empty() : add(operator, operator.callByName()));
  }

  /** Whether its own notation takes the place of a call by its name. */
  static boolean startsWithName(Operator operator) {
    return SymbolPlace.leads(operator.notation())
        && operator.notation().symbol().equals(operator.name());
  }

  private Optional<Operator> add(Operator operator, Notation notation) {
    boolean isBare =
        notation.form() == Notation.Form.VALUE || notation.form() == Notation.Form.NUMERAL;
    Optional<Operator> rival = isBare ? addBare(operator) : Optional.empty();
    if (rival.isPresent() || notation.form() == Notation.Form.VALUE) {
      return rival;
    }
    SymbolPlace place = SymbolPlace.of(notation.symbol(), notation.form());
    Written model = first.computeIfAbsent(place, key -> new Written(operator, notation));
    if (model.notation.form() != notation.form()
        || !model.notation.precedence().equals(notation.precedence())) {
      return Optional.of(model.operator);
    }
    List<String> operands =
        notation.hasNumber()
            ? List.of()
            : notation.operands().stream()
                .map(
                    position ->
                        operator
                            .parameters()
                            .get(position)
                            .<String>match(own -> own.sort().name(), index -> ""))
                .toList();
    NavigableMap<Integer, Operator> rivals =
        groups.computeIfAbsent(
            new Group(place, operator.sort(), operands, operator.imported().map(Import::spec)),
            key -> new TreeMap<>());
    int lowest = notation.hasNumber() ? lowestNumber(operator) : 0;
    // The ranges of the earlier operators are disjoint, so only a neighbour can overlap this one.
    for (var neighbour : Arrays.asList(rivals.floorEntry(lowest), rivals.higherEntry(lowest))) {
      if (neighbour != null
          && !(notation.hasNumber() && areToldApart(operator, neighbour.getValue()))) {
        return Optional.of(neighbour.getValue());
      }
    }
    rivals.put(lowest, operator);
    return Optional.empty();
  }

  private Optional<Operator> addBare(Operator operator) {
    List<Operator> earlier = bare.computeIfAbsent(operator.sort(), key -> new ArrayList<>());
    if (isNumeral(operator) && earlier.stream().anyMatch(Notations::isNumeral)) {
      return Optional.empty();
    }
    Optional<Operator> rival =
        earlier.stream()
            .filter(each -> !Collections.disjoint(shapes(each), shapes(operator)))
            .findFirst();
    earlier.add(operator);
    return rival;
  }

  private static boolean isNumeral(Operator operator) {
    return operator.notation().form() == Notation.Form.NUMERAL;
  }

  /** What its literals look like. Numbers of different types look alike. */
  private static Set<LiteralType> shapes(Operator operator) {
    LiteralType type =
        isNumeral(operator) ? LiteralType.INT : Typing.valueOf(operator).literals().orElseThrow();
    return switch (type) {
      case INT, LONG, BIG_INTEGER -> Set.of(LiteralType.INT);
      case BIG_DECIMAL -> Set.of(LiteralType.INT, LiteralType.DOUBLE);
      case DOUBLE, STRING, CHAR, BOOLEAN, OBJECT -> Set.of(type);
    };
  }

  static int lowestNumber(Operator operator) {
    return operator.notation().hasNumber() ? operator.syntax().numbers().low() : 0;
  }

  /** Whether two operators have one numbered form, and no number in common. */
  static boolean areToldApart(Operator a, Operator b) {
    if (a.notation().form() != b.notation().form()
        || !a.notation().hasNumber()
        || !a.notation().precedence().equals(b.notation().precedence())) {
      return false;
    }
    OperatorSyntax.IndexSlot one = a.syntax().numbers();
    OperatorSyntax.IndexSlot other = b.syntax().numbers();
    return one.high() < other.low() || other.high() < one.low();
  }

  /** The fault for a notation that {@link #add} has refused. */
  static Fault clash(Span span, String what, Operator operator, Operator rival) {
    Notation one = operator.notation();
    Notation other = rival.notation();
    String advice =
        one.form() == other.form() && !one.precedence().equals(other.precedence())
            ? "; operators that share a symbol have the same precedence"
            : "";
    return new Fault(
        span,
        "%s cannot be told from the notation of %s, at %s"
                .formatted(what, rival.name(), rival.span().position())
            + advice);
  }
}
