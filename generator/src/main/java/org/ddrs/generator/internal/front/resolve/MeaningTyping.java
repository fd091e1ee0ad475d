package org.ddrs.generator.internal.front.resolve;

import static org.ddrs.generator.internal.model.spec.Domain.BOOLEAN;
import static org.ddrs.generator.internal.model.spec.Domain.INTEGER;
import static org.ddrs.generator.internal.model.spec.Domain.RATIONAL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ddrs.generator.internal.front.resolve.MeaningDraft.Node;
import org.ddrs.generator.internal.model.source.Fault;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Denotation;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.runtime.Characters;

/**
 * Gives each part of a meaning its domain. What a part is by itself is found from the leaves up.
 * Then the wish for a Rational goes down, which makes the divisions on its way exact.
 */
final class MeaningTyping {
  /** The domains of an operation and of its operands. */
  private record Overload(Domain result, List<Domain> operands) {
    Overload(Domain result, Domain... operands) {
      this(result, List.of(operands));
    }
  }

  private final IdentityHashMap<Node, Overload> narrowest = new IdentityHashMap<>();

  /** Whether a value of one domain may stand where another is wanted. */
  static boolean fits(Domain own, Domain wanted) {
    return own == wanted || (own == INTEGER && wanted == RATIONAL);
  }

  /** With its article. */
  static String describe(Domain domain) {
    return (domain == INTEGER ? "an " : "a ") + domain.word();
  }

  /** What a draft is by itself. Throws the fault of an operation that cannot take its operands. */
  Domain domainOf(MeaningDraft draft) {
    return draft.match(leaf -> leaf.value().domain(), node -> narrowest(node).result());
  }

  /** Takes a domain that the draft {@link #fits}. Arithmetic on integer constants is computed. */
  Denotation as(MeaningDraft draft, Domain wanted) {
    Denotation own = draft.match(MeaningDraft.Leaf::value, node -> operation(node, wanted));
    return own.domain() == wanted ? own : widened(own);
  }

  private static Denotation widened(Denotation integer) {
    return new Denotation.Operation(Builtin.COERCE, List.of(integer), RATIONAL);
  }

  private Denotation operation(Node node, Domain wanted) {
    Overload overload =
        overloads(node.builtin()).stream()
            .filter(each -> wanted == RATIONAL && each.result() == RATIONAL)
            .findFirst()
            .orElseGet(() -> narrowest(node));
    List<Denotation> operands = new ArrayList<>();
    for (MeaningDraft operand : node.operands()) {
      operands.add(as(operand, overload.operands().get(operands.size())));
    }
    return folded(node.builtin(), operands, node.span())
        .orElseGet(
            () ->
                new Denotation.Operation(node.builtin(), List.copyOf(operands), overload.result()));
  }

  private Overload narrowest(Node node) {
    Overload known = narrowest.get(node);
    if (known != null) {
      return known;
    }
    List<Domain> given = new ArrayList<>();
    for (MeaningDraft operand : node.operands()) {
      given.add(domainOf(operand));
    }
    Overload found =
        overloads(node.builtin()).stream()
            .filter(each -> takes(each, given))
            .findFirst()
            .orElseThrow(() -> mismatch(node, given));
    narrowest.put(node, found);
    return found;
  }

  private static boolean takes(Overload overload, List<Domain> given) {
    for (int i = 0; i < given.size(); i++) {
      if (!fits(given.get(i), overload.operands().get(i))) {
        return false;
      }
    }
    return true;
  }

  /** The narrowest first. */
  private static List<Overload> overloads(Builtin builtin) {
    Overload onIntegers = new Overload(INTEGER, INTEGER, INTEGER);
    Overload onBooleans = new Overload(BOOLEAN, BOOLEAN, BOOLEAN);
    Overload integerTest = new Overload(BOOLEAN, INTEGER, INTEGER);
    Overload rationalTest = new Overload(BOOLEAN, RATIONAL, RATIONAL);
    return switch (builtin) {
      case CONDITIONAL ->
          Stream.of(Domain.values()).map(each -> new Overload(each, BOOLEAN, each, each)).toList();
      case OR, AND -> List.of(onBooleans);
      case NOT -> List.of(new Overload(BOOLEAN, BOOLEAN));
      case BIT_OR, BIT_AND, XOR -> List.of(onIntegers, onBooleans);
      case EQUAL, NOT_EQUAL -> List.of(integerTest, rationalTest, onBooleans);
      case LESS, AT_MOST, GREATER, AT_LEAST -> List.of(integerTest, rationalTest);
      case SHIFT_LEFT, SHIFT_RIGHT, REMAINDER, QUOT, REM, GCD -> List.of(onIntegers);
      case COMPLEMENT -> List.of(new Overload(INTEGER, INTEGER));
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, MIN, MAX ->
          List.of(onIntegers, new Overload(RATIONAL, RATIONAL, RATIONAL));
      case POWER -> List.of(onIntegers, new Overload(RATIONAL, RATIONAL, INTEGER));
      case NEGATE, ABS -> List.of(new Overload(INTEGER, INTEGER), new Overload(RATIONAL, RATIONAL));
      case SIGNUM -> List.of(new Overload(INTEGER, INTEGER), new Overload(INTEGER, RATIONAL));
      case FLOOR, CEIL -> List.of(new Overload(INTEGER, RATIONAL));
      default -> throw new IllegalArgumentException(builtin + " is in no meaning");
    };
  }

  private static Fault mismatch(Node node, List<Domain> given) {
    String symbol = node.builtin() == Builtin.CONDITIONAL ? "?:" : node.builtin().symbol();
    String taken =
        overloads(node.builtin()).stream()
            .map(each -> show(each.operands()))
            .collect(Collectors.joining(" or "));
    return new Fault(
        node.span(),
        "%s cannot take %s; it takes %s".formatted(Characters.quote(symbol), show(given), taken));
  }

  private static String show(List<Domain> domains) {
    return domains.stream().map(Domain::word).collect(Collectors.joining(", ", "(", ")"));
  }

  /** A negative constant has one form, whether it is written out or comes from a param. */
  private static Optional<Denotation> folded(
      Builtin builtin, List<Denotation> operands, Span span) {
    Denotation first = operands.get(0);
    if (builtin == Builtin.NEGATE) {
      if (first instanceof Denotation.Operation inner && inner.builtin() == Builtin.COERCE) {
        return folded(builtin, inner.operands(), span).map(MeaningTyping::widened);
      }
      return folded(
          Builtin.SUBTRACT, List.of(new Denotation.Constant(BigInteger.ZERO), first), span);
    }
    Arithmetic.Operation operation = ComputationParser.ON_INDICES.get(builtin);
    if (operation == null
        || !(first instanceof Denotation.Constant left)
        || !(operands.get(1) instanceof Denotation.Constant right)) {
      return Optional.empty();
    }
    boolean isZeroByConvention =
        switch (operation) {
          case DIVIDE, REMAINDER -> right.value().signum() == 0;
          case POWER -> right.value().signum() < 0;
          case ADD, SUBTRACT, MULTIPLY -> false;
        };
    Arithmetic value =
        isZeroByConvention
            ? new Arithmetic.Literal(0)
            : ArithmeticResolver.fold(
                operation,
                new Arithmetic.Literal(left.value()),
                new Arithmetic.Literal(right.value()),
                span);
    return Optional.of(new Denotation.Constant(((Arithmetic.Literal) value).value()));
  }
}
