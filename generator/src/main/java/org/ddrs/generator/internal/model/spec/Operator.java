package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.Characters;
import org.ddrs.runtime.Notation;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Precedence;
import org.ddrs.runtime.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A declared operator, function or extern; with index parameters, a family of them. In a rule it
 * may also be a {@link Builtin}.
 *
 * @param meaning its value in the integers: a polynomial in the names of its parameters
 * @param contract present only if it has no such meaning
 * @param span the name in its declaration
 * @param isMemo whether generated code is asked to remember its results, which changes none
 * @param laws in the order of their declaration in {@link Law}; only an {@code op} on two terms of
 *     one sort has any
 * @param member present for a constructor of an adopted sort
 */
public record Operator(
    String name,
    List<Parameter> parameters,
    Sort sort,
    Notation notation,
    Optional<Arithmetic> meaning,
    Optional<Contract> contract,
    String comment,
    Span span,
    OperatorKind kind,
    boolean isPrivate,
    boolean isMemo,
    Optional<Import> imported,
    List<Law> laws,
    Optional<JavaMember> member) {

  /** What a Java method can take, with room for the few parameters that generated code adds. */
  public static final int NARROW = 250;

  /** A public {@code op} of the spec itself. */
  public Operator(
      String name,
      List<Parameter> parameters,
      Sort sort,
      Notation notation,
      Optional<Arithmetic> meaning,
      String comment,
      Span span) {
    this(
        name,
        parameters,
        sort,
        notation,
        meaning,
        Optional.empty(),
        comment,
        span,
        OperatorKind.Ruled.OP,
        false,
        false,
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  /** The same declaration, with other keywords before it. */
  public Operator as(OperatorKind otherKind, boolean isHidden, boolean remembers) {
    return new Operator(
        name,
        parameters,
        sort,
        notation,
        meaning,
        contract,
        comment,
        span,
        otherKind,
        isHidden,
        remembers,
        imported,
        laws,
        member);
  }

  /** The same operator, with these laws. */
  public Operator obeying(Collection<Law> others) {
    List<Law> sorted = others.stream().distinct().sorted().toList();
    return new Operator(
        name,
        parameters,
        sort,
        notation,
        meaning,
        contract,
        comment,
        span,
        kind,
        isPrivate,
        isMemo,
        imported,
        sorted,
        member);
  }

  /** The same operator, as one of the application's records or constants. */
  public Operator adopting(JavaMember java) {
    return new Operator(
        name,
        parameters,
        sort,
        notation,
        meaning,
        contract,
        comment,
        span,
        kind,
        isPrivate,
        isMemo,
        imported,
        laws,
        Optional.of(java));
  }

  /** The same operator, with a contract. */
  public Operator promising(Optional<Contract> promise) {
    return new Operator(
        name,
        parameters,
        sort,
        notation,
        meaning,
        promise,
        comment,
        span,
        kind,
        isPrivate,
        isMemo,
        imported,
        laws,
        member);
  }

  public boolean hasLaws() {
    return !laws.isEmpty();
  }

  public boolean is(Law law) {
    return laws.contains(law);
  }

  /** Whether it is a {@link ListOperator}, which no line declares. */
  public boolean isOfLists() {
    return ListOperator.of(this).isPresent();
  }

  /** Whether it is anything but an {@code op}, and so heads no closed normal form. */
  public boolean isFunction() {
    return kind != OperatorKind.Ruled.OP;
  }

  /** Whether it is a {@link Builtin} or an extern, which have no rules and give values. */
  public boolean computes() {
    return !(kind instanceof OperatorKind.Ruled);
  }

  /**
   * The term with these arguments, as the runtime's reader gives them: in declared order, with an
   * {@code Integer} for an index, and a term or a Java value for an operand.
   */
  public Term.Application apply(Object[] arguments) {
    List<Integer> indices = new ArrayList<>();
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      if (parameters.get(i) instanceof Parameter.Operand operand) {
        operands.add(
            arguments[i] instanceof Term term
                ? term
                : new Term.Literal(operand.sort(), arguments[i]));
      } else {
        indices.add((Integer) arguments[i]);
      }
    }
    return new Symbol(this, List.copyOf(indices)).apply(operands);
  }

  /**
   * Whether its arguments are too many for a Java method, in which a long or double counts as two.
   */
  public boolean isWide() {
    return arity() > NARROW
        || (2 * arity() > NARROW
            && arity() + operands().stream().filter(p -> p.sort().isTwoSlots()).count() > NARROW);
  }

  /** The number of parameters, indices included. */
  public int arity() {
    return parameters.size();
  }

  public List<Parameter.Operand> operands() {
    return only(Parameter.Operand.class);
  }

  public List<Parameter.Index> indices() {
    return only(Parameter.Index.class);
  }

  /** The symbols of the family; one, if there are no indices. */
  public List<Symbol> members() {
    return new Box(indices().stream().map(Parameter.Index::range).toList())
        .tuples().stream().map(indices -> new Symbol(this, indices)).toList();
  }

  private <T extends Parameter> List<T> only(Class<T> kind) {
    return parameters.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The operator applied to its parameters, as it is written: {@code front :d i}. */
  public String form() {
    String symbol = notation.symbol();
    List<String> shown =
        notation.operands().stream()
            .map(p -> p == Notation.FIXED ? "" + notation.fixed() : parameters.get(p).name())
            .toList();
    String gap = symbol.codePoints().anyMatch(c -> c != '_' && Characters.startsName(c)) ? " " : "";
    return switch (notation.form()) {
      case NUMERAL, VALUE -> shown.get(0);
      case CALL -> shown.isEmpty() ? symbol : symbol + "(" + String.join(", ", shown) + ")";
      case PREFIX -> symbol + gap + shown.get(0);
      case POSTFIX -> shown.get(0) + gap + symbol;
      case INFIX, NUMBERED_PREFIX, NUMBERED_POSTFIX -> String.join(" " + symbol + " ", shown);
    };
  }

  /** The notation that it has besides its own: a call of its name. */
  public Notation callByName() {
    return Syntax.call(name, arity());
  }

  /** Whether it is written as a call with its arguments in declared order. */
  public boolean isPlainCall() {
    return notation.equals(Syntax.call(notation.symbol(), arity()));
  }

  /** How tightly a symbol binds where its declaration does not say. */
  public static Precedence usualPrecedence(Notation.Form form, String symbol) {
    String plain = Characters.plain(symbol);
    return switch (form) {
      case NUMERAL, VALUE, CALL -> Precedence.UNSTATED;
      case PREFIX, NUMBERED_PREFIX -> Precedence.PREFIX;
      case POSTFIX, NUMBERED_POSTFIX -> Precedence.TIGHTEST;
      case INFIX ->
          switch (plain) {
            case "*" -> Precedence.PRODUCT;
            case "+", "-" -> Precedence.SUM;
            default -> plain.charAt(0) == '^' ? Precedence.TIGHTEST : Precedence.UNSTATED;
          };
    };
  }

  /** This operator as the runtime's reader and printer know it. */
  public OperatorSyntax syntax() {
    OperatorSyntax syntax =
        new OperatorSyntax(
            name, sort.name(), parameters.stream().map(Operator::slot).toList(), notation);
    return is(Law.ASSOCIATIVE) ? syntax.associative() : isOfLists() ? syntax.ofLists() : syntax;
  }

  private static OperatorSyntax.Slot slot(Parameter parameter) {
    return parameter.match(
        operand -> slot(operand.sort()),
        index -> new OperatorSyntax.IndexSlot(index.range().low(), index.range().high()));
  }

  private static OperatorSyntax.Slot slot(Sort sort) {
    return sort.isBuiltIn()
        ? new OperatorSyntax.LiteralSlot(sort.literals().orElseThrow(), sort.name())
        : new OperatorSyntax.TermSlot(sort.name());
  }

  /** By name only, for speed. A signature has one operator of each name. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Operator operator && name.equals(operator.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
