package org.ddrs.generator.internal.model.spec;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.generator.internal.model.source.Span;
import org.ddrs.runtime.LiteralType;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * A first-order term: a variable, a literal, or a symbol applied to operands. Terms are immutable
 * and may share subterms, so one that takes little memory can have exponentially many symbols.
 */
public sealed interface Term {
  Sort sort();

  /**
   * Applies the function for this term's kind. A new kind is then a compile error in each caller.
   */
  <R> R match(
      Function<Variable, R> variable,
      Function<Literal, R> literal,
      Function<Application, R> application);

  /** The same, for a caller to which a literal is a constant like any other. */
  default <R> R match(Function<Variable, R> variable, Function<Rooted, R> rooted) {
    return match(variable, rooted::apply, rooted::apply);
  }

  /** A variable or a literal has none. */
  default List<Term> operands() {
    return List.of();
  }

  default Term operand(int index) {
    return operands().get(index);
  }

  default int arity() {
    return operands().size();
  }

  /** Whether both have the same function symbol at the root, or are the same variable. */
  default boolean hasSameRoot(Term other) {
    return equals(other);
  }

  /** The number of symbols and variables, or the largest {@code int} if there are more. */
  default int size() {
    return 1;
  }

  /** One more than the highest {@link Variable#number} in this term; 0 if it has no variable. */
  int variableBound();

  default boolean isGround() {
    return variableBound() == 0;
  }

  /** Whether an operator in it {@link Operator#computes}. */
  default boolean hasComputation() {
    return false;
  }

  /** This term with something put for each occurrence of a variable, from left to right. */
  Term replace(Function<Variable, ? extends Term> replacement);

  /** Renames the variables apart from those of any term whose bound is at most the offset. */
  default Term shift(int offset) {
    return offset == 0
        ? this
        : replace(each -> new Variable(each.name(), each.sort(), each.number() + offset));
  }

  /** This term and all terms inside it, in preorder. */
  default List<Term> subterms() {
    List<Term> subterms = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      subterms.add(next);
      for (int i = next.arity() - 1; i >= 0; i--) {
        pending.push(next.operand(i));
      }
    }
    return subterms;
  }

  /** The subterms of one kind, in preorder. */
  default <T extends Term> List<T> subterms(Class<T> kind) {
    return subterms().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Every occurrence of a variable, from left to right. */
  default List<Variable> variables() {
    return subterms(Variable.class);
  }

  /** Each variable once, in that order. */
  default List<Variable> distinctVariables() {
    return variables().stream().distinct().toList();
  }

  /** Whether no variable occurs twice. */
  default boolean isLinear() {
    return variables().size() == distinctVariables().size();
  }

  /** Like {@code equals}, at a unit of fuel for each symbol compared. */
  default boolean isSame(Term other, Fuel fuel) {
    return new TermComparison(fuel).areSame(this, other);
  }

  /**
   * A variable of a rule, or a nonterminal of a production. Each {@code _} of a rule is a variable
   * of its own, and so is a name that two of its patterns bind apart: see {@link Renaming}.
   *
   * @param number tells apart variables of the same name and sort; it is 0 in a spec
   */
  record Variable(String name, Sort sort, int number) implements Term {
    public Variable(String name, Sort sort) {
      this(name, sort, 0);
    }

    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Application, R> application) {
      return variable.apply(this);
    }

    @Override
    public int variableBound() {
      return number + 1;
    }

    @Override
    public Term replace(Function<Variable, ? extends Term> replacement) {
      return replacement.apply(this);
    }

    /** To the runtime's reader and printer it is a constant. */
    public OperatorSyntax syntax() {
      return new OperatorSyntax(name, sort.name(), List.of(), Syntax.call(Renaming.shown(name), 0));
    }
  }

  /** A term that is not a variable, and so has a function symbol at its root. */
  sealed interface Rooted extends Term {
    FunctionSymbol symbol();

    /** The same symbol with each operand changed, from left to right. */
    default Rooted map(UnaryOperator<Term> change) {
      Term[] changed = new Term[arity()];
      for (int i = 0; i < changed.length; i++) {
        changed[i] = change.apply(operand(i));
      }
      return symbol().apply(List.of(changed));
    }

    @Override
    default Rooted replace(Function<Variable, ? extends Term> replacement) {
      return isGround() ? this : map(operand -> operand.replace(replacement));
    }
  }

  /**
   * A value of a built-in sort. As a constant, it is its own function symbol.
   *
   * @param value as Java boxes it, but a {@code BigInteger} for every type of integers
   */
  record Literal(Sort sort, Object value) implements Rooted, FunctionSymbol {
    public Literal {
      if (!sort.is(LiteralType.OBJECT) && (value instanceof Integer || value instanceof Long)) {
        value = BigInteger.valueOf(((Number) value).longValue());
      }
    }

    /** The value as generated code and externs take it. */
    public Object boxed() {
      return value instanceof BigInteger number
          ? sort.literals().flatMap(type -> type.of(number)).orElse(value)
          : value;
    }

    @Override
    public String text() {
      return LiteralType.print(value);
    }

    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Application, R> application) {
      return literal.apply(this);
    }

    @Override
    public Literal symbol() {
      return this;
    }

    @Override
    public int variableBound() {
      return 0;
    }

    @Override
    public String id() {
      return text()
          + (sort.is(LiteralType.LONG)
              ? "L"
              : sort.is(LiteralType.STRING) || sort.is(LiteralType.BIG_INTEGER)
                  ? ""
                  : ":" + sort.name());
    }

    @Override
    public int arity() {
      return 0;
    }

    @Override
    public List<Sort> operandSorts() {
      return List.of();
    }

    @Override
    public Span span() {
      return sort.span();
    }

    @Override
    public Literal apply(List<Term> operands) {
      return this;
    }
  }

  /** A symbol applied to one term for each of its operand parameters. */
  final class Application implements Rooted {
    private final Symbol symbol;
    private final List<Term> operands;

    // These are computed once, because a term can be deep or share its subterms.
    private final int size;
    private final int variableBound;
    private final int hash;
    private final boolean hasComputation;

    public Application(Symbol symbol, List<Term> operands) {
      this.symbol = symbol;
      this.operands = List.copyOf(operands);
      long symbols = 1;
      int bound = 0;
      boolean computes = symbol.operator().computes();
      int mixed = symbol.hashCode();
      for (int i = 0; i < operands.size(); i++) {
        Term operand = operands.get(i);
        symbols += operand.size();
        computes |= operand.hasComputation();
        bound = Math.max(bound, operand.variableBound());
        mixed = Integer.rotateLeft(mixed * 0x9e3779b1, 13) + operand.hashCode();
      }
      this.size = (int) Math.min(symbols, Integer.MAX_VALUE);
      this.variableBound = bound;
      this.hasComputation = computes;
      this.hash = mixed * 0x85ebca6b;
    }

    @Override
    public <R> R match(
        Function<Variable, R> variable,
        Function<Literal, R> literal,
        Function<Application, R> application) {
      return application.apply(this);
    }

    @Override
    public Symbol symbol() {
      return symbol;
    }

    @Override
    public List<Term> operands() {
      return operands;
    }

    @Override
    public Sort sort() {
      return symbol.sort();
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    public int variableBound() {
      return variableBound;
    }

    @Override
    public boolean hasComputation() {
      return hasComputation;
    }

    @Override
    public boolean hasSameRoot(Term other) {
      return other instanceof Application that && symbol.equals(that.symbol);
    }

    /** This term with one operand replaced. */
    public Application with(int index, Term operand) {
      List<Term> changed = new ArrayList<>(operands);
      changed.set(index, operand);
      return new Application(symbol, changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Application that
              && hash == that.hash
              && new TermComparison(null).areSame(this, that));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
