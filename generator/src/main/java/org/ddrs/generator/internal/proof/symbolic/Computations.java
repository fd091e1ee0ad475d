package org.ddrs.generator.internal.proof.symbolic;

import static org.ddrs.generator.internal.proof.smt.Ring.ZERO;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ddrs.generator.internal.analysis.value.Definedness;
import org.ddrs.generator.internal.analysis.value.Fraction;
import org.ddrs.generator.internal.analysis.value.Polynomial;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Domain;
import org.ddrs.generator.internal.model.spec.Sort;
import org.ddrs.generator.internal.model.spec.Term;
import org.ddrs.generator.internal.proof.smt.Proposition;
import org.ddrs.generator.internal.proof.smt.Ring;
import org.ddrs.generator.internal.proof.smt.Theory;
import org.ddrs.runtime.LiteralType;

/**
 * The built-in operations, as {@code interpret.Calculator} has them. Of those on doubles, and of
 * most on strings, it knows only that equal operands give equal results.
 */
final class Computations {
  /** A value, which counts only where it is defined. */
  record Outcome(Polynomial value, Proposition isDefined) {}

  private static final Set<Builtin> COMPARISONS =
      EnumSet.of(
          Builtin.EQUAL,
          Builtin.NOT_EQUAL,
          Builtin.LESS,
          Builtin.AT_MOST,
          Builtin.GREATER,
          Builtin.AT_LEAST);
  private static final Set<Builtin> ON_DECIMALS =
      EnumSet.of(
          Builtin.ADD,
          Builtin.SUBTRACT,
          Builtin.MULTIPLY,
          Builtin.DIVIDE,
          Builtin.NEGATE,
          Builtin.ABS,
          Builtin.MIN,
          Builtin.MAX,
          Builtin.SIGNUM,
          Builtin.COERCE);
  private static final Set<Builtin> NOT_ARITHMETIC =
      EnumSet.of(
          Builtin.SHIFT_RIGHT_UNSIGNED,
          Builtin.TO_UPPER_CASE,
          Builtin.TO_LOWER_CASE,
          Builtin.IS_DIGIT,
          Builtin.IS_LETTER,
          Builtin.IS_WHITESPACE);

  private final Scene scene;
  private final Theory theory;
  private final Map<Term.Literal, Polynomial> literals = new LinkedHashMap<>();

  Computations(Scene scene) {
    this.scene = scene;
    this.theory = scene.theory();
  }

  /** Whether the identities of a sort are its values. */
  static boolean isExact(Sort sort) {
    return sort.isBuiltIn()
        && sort.domain().filter(domain -> domain != Domain.RATIONAL).isPresent();
  }

  Map<Term.Literal, Polynomial> literals() {
    return Collections.unmodifiableMap(literals);
  }

  Polynomial literal(Term.Literal literal) {
    Sort sort = literal.sort();
    Optional<Quantity> value = Fraction.of(literal, theory.fuel()).map(Quantity::of);
    if (isExact(sort) || literals.containsKey(literal)) {
      return literals.containsKey(literal) ? literals.get(literal) : value.orElseThrow().top();
    }
    Polynomial identity = theory.unknown();
    literals.forEach(
        (other, its) -> {
          if (other.sort().equals(sort)) {
            theory.assume(
                LiteralType.compare(literal.value(), other.value()) < 0
                    ? theory.greater(its, identity)
                    : theory.greater(identity, its));
          }
        });
    literals.put(literal, identity);
    value.ifPresent(own -> scene.worths().define(identity, sort, own, Proposition.TRUE));
    if (literal.value() instanceof String text) {
      theory.assume(theory.equal(length(identity), Ring.number(text.length())));
    }
    return identity;
  }

  /** Takes an operation that is not lazy, and the identities of its operands. */
  Outcome apply(Term.Application operation, List<Polynomial> operands) {
    Builtin builtin = (Builtin) operation.symbol().operator().kind();
    Sort sort = operation.operand(0).sort();
    Polynomial a = operands.get(0);
    Polynomial b = operands.get(operands.size() - 1);
    boolean isByIdentity = !sort.is(LiteralType.DOUBLE) && !sort.is(LiteralType.BIG_DECIMAL);
    if (builtin == Builtin.COMPARE) {
      scene.same(a, b, sort);
      return total(theory.signum(theory.minus(scene.rank(a, sort), scene.rank(b, sort))));
    }
    if (isByIdentity && (builtin == Builtin.EQUAL || builtin == Builtin.NOT_EQUAL)) {
      return total(
          theory.digit(
              builtin == Builtin.EQUAL ? scene.same(a, b, sort) : scene.same(a, b, sort).not()));
    }
    if (COMPARISONS.contains(builtin) && !sort.is(LiteralType.DOUBLE)) {
      List<Quantity> sides =
          operands.stream()
              .map(each -> isByIdentity ? Quantity.of(each) : scene.meaning(each, sort))
              .toList();
      return total(scene.quantities().apply(builtin, sides, Domain.BOOLEAN).top());
    }
    if (isExact(sort) && isExact(operation.sort()) && !NOT_ARITHMETIC.contains(builtin)) {
      return exactly(builtin, operation, operands);
    }
    Outcome outcome =
        new Outcome(
            theory
                .functions()
                .apply(
                    Calls.function(operation.symbol()),
                    operands,
                    () -> scene.unknown(operation.sort())),
            mayBeDefined(operation, operands));
    return sort.is(LiteralType.STRING)
        ? onStrings(builtin, operands, outcome)
        : onDecimals(builtin, operation, operands, outcome);
  }

  private Outcome exactly(Builtin builtin, Term.Application operation, List<Polynomial> operands) {
    Polynomial last = operands.get(operands.size() - 1);
    Polynomial value =
        builtin == Builtin.CONVERT
            ? last
            : scene
                .quantities()
                .apply(
                    builtin,
                    operands.stream().map(Quantity::of).toList(),
                    operation.sort().domain().orElseThrow())
                .top();
    Proposition isAllowed =
        switch (builtin) {
          case DIVIDE, REMAINDER, QUOT, REM -> theory.equal(last, ZERO).not();
          case POWER, SHIFT_LEFT, SHIFT_RIGHT -> theory.atLeast(last, ZERO);
          default -> Proposition.TRUE;
        };
    return new Outcome(value, isAllowed.and(hasRoom(builtin, operation, operands, value)));
  }

  /** Even a {@code BigInteger} overflows, though only a power or a shift is taken to reach that. */
  private Proposition hasRoom(
      Builtin builtin, Term.Application operation, List<Polynomial> operands, Polynomial value) {
    boolean isBig = operation.sort().is(LiteralType.BIG_INTEGER);
    if (Definedness.isTotalAtRoot(operation)
        || EnumSet.of(Builtin.REMAINDER, Builtin.REM, Builtin.SHIFT_RIGHT).contains(builtin)
        || (isBig && builtin != Builtin.POWER && builtin != Builtin.SHIFT_LEFT)) {
      return Proposition.TRUE;
    }
    return value.isConstant() || (!isBig && scene.heeds(Aspect.LIMITS))
        ? fits(value, operation.sort())
        : mayBeDefined(operation, operands);
  }

  /** Whether an integer is within the limits of a type. */
  Proposition fits(Polynomial value, Sort type) {
    return switch (type.literals().orElseThrow()) {
      case BOOLEAN -> within(0, value, 1);
      case CHAR -> within(Character.MIN_VALUE, value, Character.MAX_VALUE);
      case INT -> within(Integer.MIN_VALUE, value, Integer.MAX_VALUE);
      case LONG -> within(Long.MIN_VALUE, value, Long.MAX_VALUE);
      default -> Proposition.TRUE;
    };
  }

  private Proposition within(long low, Polynomial value, long high) {
    return theory.between(Ring.number(low), value, Ring.number(high));
  }

  private Proposition mayBeDefined(Term.Application operation, List<Polynomial> operands) {
    return Definedness.isTotalAtRoot(operation)
        ? Proposition.TRUE
        : theory.truth(theory.functions().apply("defined " + operation.symbol().id(), operands));
  }

  private Outcome onDecimals(
      Builtin builtin, Term.Application operation, List<Polynomial> operands, Outcome outcome) {
    Sort sort = operation.operand(0).sort();
    if (ON_DECIMALS.contains(builtin)
        && sort.domain().isPresent()
        && operation.sort().domain().isPresent()) {
      List<Quantity> values = operands.stream().map(each -> scene.meaning(each, sort)).toList();
      Quantity value =
          scene.quantities().apply(builtin, values, operation.sort().domain().orElseThrow());
      scene.worths().define(outcome.value(), operation.sort(), value, outcome.isDefined());
    }
    return outcome;
  }

  /** The lengths of strings are known, so that one can serve as a measure. */
  private Outcome onStrings(Builtin builtin, List<Polynomial> operands, Outcome outcome) {
    Polynomial length = length(operands.get(0));
    Polynomial last = operands.get(operands.size() - 1);
    return switch (builtin) {
      case LENGTH -> total(length);
      case IS_EMPTY -> total(theory.digit(theory.equal(length, ZERO)));
      case CHAR_AT ->
          new Outcome(outcome.value(), theory.between(ZERO, last, theory.minus(length, Ring.ONE)));
      case CONCATENATE ->
          withLength(outcome.value(), theory.plus(length, length(last)), Proposition.TRUE);
      case SUBSTRING -> {
        Polynomial end = operands.size() > 2 ? last : length;
        yield withLength(
            outcome.value(),
            theory.minus(end, operands.get(1)),
            theory.between(ZERO, operands.get(1), end).and(theory.atLeast(length, end)));
      }
      default -> outcome;
    };
  }

  private Outcome withLength(Polynomial text, Polynomial length, Proposition isDefined) {
    theory.assume(isDefined.implies(theory.equal(length(text), length)));
    return new Outcome(text, isDefined);
  }

  Polynomial length(Polynomial text) {
    Optional<Polynomial> known = theory.functions().known("length", List.of(text));
    if (known.isPresent()) {
      return known.get();
    }
    Polynomial length = theory.functions().apply("length", List.of(text));
    theory.assume(theory.atLeast(length, ZERO));
    Polynomial empty =
        literal(
            new Term.Literal(Sort.of(LiteralType.STRING, scene.background().spec().span()), ""));
    theory.assume(theory.equal(length, ZERO).implies(theory.equal(text, empty)));
    return length;
  }

  private static Outcome total(Polynomial value) {
    return new Outcome(value, Proposition.TRUE);
  }
}
