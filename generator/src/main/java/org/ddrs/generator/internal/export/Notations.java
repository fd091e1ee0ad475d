package org.ddrs.generator.internal.export;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ddrs.generator.internal.model.spec.Arithmetic;
import org.ddrs.generator.internal.model.spec.Builtin;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Parameter;
import org.ddrs.generator.internal.model.spec.Renaming;
import org.ddrs.generator.internal.model.spec.Signature;
import org.ddrs.generator.internal.model.spec.Template;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Spelling;
import org.ddrs.runtime.SymbolTable;

/** Chooses the notation of each application in a scheme, so that it reads back as that operator. */
final class Notations {
  /** What operators have in common if only sorts tell them apart. */
  private record Shape(Notation.Form form, String symbol, int operands) {
    static Shape of(Notation notation) {
      return new Shape(notation.form(), notation.symbol(), notation.operands().size());
    }
  }

  private final Signature signature;
  private final Function<Operator, Notation> declared;
  private final Map<Shape, List<Operator>> overloads;

  /** {@code declared} gives the notation that an operator is declared with. */
  Notations(Signature signature, Function<Operator, Notation> declared) {
    this.signature = signature;
    this.declared = declared;
    this.overloads =
        signature.declaredOperators().stream()
            .collect(Collectors.groupingBy(operator -> Shape.of(declared.apply(operator))));
  }

  /**
   * Its own notation, or else a call by name.
   *
   * @param isSortKnown whether the place where it stands asks for its sort
   */
  Notation of(Template.Application application, boolean isSortKnown) {
    Operator operator = application.operator();
    if (operator.kind() instanceof Builtin) {
      return operator.notation();
    }
    Notation notation = declared.apply(operator);
    boolean readsBack =
        notation.form() == Notation.Form.VALUE
            ? isSortKnown && isBareLiteral(application)
            : !hasOpenNumber(application, notation) && !isShadowed(application, isSortKnown);
    return readsBack ? notation : operator.callByName();
  }

  /** Whether a numeral could be read in another sort than its own, where no sort is wanted. */
  boolean isShadowed(Template.Index numeral) {
    return numeral.sort().filter(own -> !own.equals(candidates(numeral).get(0).sort())).isPresent();
  }

  /** Whether it is a Java integer, in a spec where a bare number can be a term too. */
  boolean looksLikeNumeral(Template value) {
    return signature.syntax().numerals().isPresent()
        && (value instanceof Template.ComputedLiteral
            || (value instanceof Template.Literal literal
                && literal.value().value() instanceof BigInteger));
  }

  /** A numeral as a call, if all its instances have one operator. */
  Optional<Template.Application> asCall(Template.Index numeral) {
    List<Operator> own =
        candidates(numeral).stream()
            .filter(each -> numeral.sort().equals(Optional.of(each.sort())))
            .toList();
    return own.size() == 1
        ? Optional.of(
            new Template.Application(
                own.get(0), own.get(0).arity() == 0 ? List.of() : List.of(numeral), numeral.span()))
        : Optional.empty();
  }

  /** The operators that a reader may take a numeral for, the likeliest first. */
  private List<Operator> candidates(Template.Index numeral) {
    Spelling numerals = signature.syntax().numerals().orElseThrow();
    List<OperatorSyntax> operators =
        numeral.value() instanceof Arithmetic.Literal number
            ? numerals.allWithNumber(number.value().intValueExact())
            : numerals.operators();
    return operators.stream().map(signature::operator).toList();
  }

  /** Whether a {@code ^} after a postfix symbol could be read as an operator. */
  boolean hasCaret() {
    return signature.declaredOperators().stream()
        .anyMatch(each -> each.notation().symbol().startsWith("^"));
  }

  /** A symbol of the spec wins over a literal that looks like it, such as {@code true}. */
  private boolean isBareLiteral(Template.Application leaf) {
    return leaf.arguments().get(0) instanceof Template.Literal literal
        && !signature.hasName(literal.value().text());
  }

  /** Whether a minus before this operand would be read as the sign of a literal. */
  boolean wouldJoinMinus(Template operand) {
    if (operand instanceof Template.Application leaf) {
      return leaf.operator().notation().form() == Notation.Form.VALUE
          && leaf.arguments().get(0) instanceof Template.Literal literal
          && wouldJoinMinus(literal);
    }
    return operand instanceof Template.Literal literal
        ? literal.value().value() instanceof Number && !literal.value().text().startsWith("-")
        : operand instanceof Template.Index && !signature.syntax().leaves().isEmpty();
  }

  /** If several families share {@code :d}, then {@code x :d i} would not parse. */
  private boolean hasOpenNumber(Template.Application application, Notation notation) {
    SymbolTable table =
        notation.form() == Notation.Form.NUMBERED_PREFIX
            ? signature.syntax().afterNumber()
            : signature.syntax().afterTerm();
    return notation.hasNumber()
        && notation.form() != Notation.Form.NUMERAL
        && notation.numberPosition() != Notation.FIXED
        && !(((Template.Index) application.arguments().get(notation.numberPosition())).value()
            instanceof Arithmetic.Literal)
        && table.at(notation.symbol(), 0).orElseThrow().operators().size() > 1;
  }

  /**
   * Whether another operator with the same symbol may fit too, and win: by coming first, or by
   * needing no conversion.
   */
  private boolean isShadowed(Template.Application application, boolean isSortKnown) {
    Operator operator = application.operator();
    boolean converts = application.arguments().stream().anyMatch(Notations::isConverted);
    return overloads(operator).stream()
        .takeWhile(rival -> converts || !rival.equals(operator))
        .filter(rival -> !rival.equals(operator))
        .filter(rival -> !isSortKnown || rival.sort().equals(operator.sort()))
        .anyMatch(rival -> sharesNumber(rival, operator) && takes(rival, application));
  }

  /** A reader takes a bare number for a leaf with no conversion, but no other literal. */
  private static boolean isConverted(Template argument) {
    return argument instanceof Template.Application root
        && (root.operator().kind() == Builtin.COERCE
            || (root.operator().isOfLists()
                && root.arguments().stream().anyMatch(Notations::isConverted))
            || (root.operator().notation().form() == Notation.Form.VALUE
                && root.arguments().get(0) instanceof Template.Literal literal
                && !(literal.value().value() instanceof BigInteger)));
  }

  private List<Operator> overloads(Operator operator) {
    return overloads.getOrDefault(Shape.of(declared.apply(operator)), List.of());
  }

  private static boolean sharesNumber(Operator first, Operator second) {
    if (!first.notation().hasNumber()) {
      return true;
    }
    OperatorSyntax.IndexSlot a = first.syntax().numbers();
    OperatorSyntax.IndexSlot b = second.syntax().numbers();
    return a.low() <= b.high() && b.low() <= a.high();
  }

  private boolean takes(Operator rival, Template.Application application) {
    List<Integer> own = declared.apply(application.operator()).operands();
    List<Integer> other = declared.apply(rival).operands();
    for (int i = 0; i < own.size(); i++) {
      if (own.get(i) != Notation.FIXED
          && other.get(i) != Notation.FIXED
          && application.operator().parameters().get(own.get(i)) instanceof Parameter.Operand has
          && rival.parameters().get(other.get(i)) instanceof Parameter.Operand wants
          && !has.sort().isBuiltIn()
          && !has.sort().equals(wants.sort())
          && showsSort(application.arguments().get(own.get(i)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether a term can be read in only one sort. */
  private boolean showsSort(Template term) {
    if (term instanceof Template.Application application) {
      Operator operator = application.operator();
      return operator.notation().form() != Notation.Form.VALUE
          && operator.notation().form() != Notation.Form.NUMERAL
          && overloads(operator).stream().allMatch(each -> each.sort().equals(operator.sort()));
    }
    return term instanceof Template.Variable variable && !isWildcard(variable.name());
  }

  static boolean isWildcard(String variable) {
    return !variable.equals("_") && Renaming.written(variable).equals("_");
  }
}
