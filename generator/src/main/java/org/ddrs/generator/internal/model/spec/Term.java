package org.ddrs.generator.internal.model.spec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.ddrs.generator.internal.model.source.Fuel;
import org.ddrs.runtime.OperatorSyntax;
import org.ddrs.runtime.Syntax;
import org.jspecify.annotations.Nullable;

/** A first-order term. */
public sealed interface Term {
  Sort sort();

  /** The term of an operator with no parameters. */
  static Application constant(Operator operator) {
    return new Application(new Symbol(operator, List.of()), List.of());
  }

  /** Takes arguments in declared order: an {@code Integer} for an index, else a term or a value. */
  static Application of(Operator operator, Object[] arguments) {
    List<Integer> indices = new ArrayList<>();
    List<Term> operands = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      if (!(operator.parameters().get(i) instanceof Parameter.Operand operand)) {
        indices.add((Integer) arguments[i]);
      } else if (arguments[i] instanceof Term term) {
        operands.add(term);
      } else {
        operands.add(constant(Operator.literal(operand.sort(), arguments[i])));
      }
    }
    return new Application(new Symbol(operator, List.copyOf(indices)), operands);
  }

  /** This term and all terms inside it, in preorder. */
  default List<Term> subterms() {
    List<Term> subterms = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Term next = pending.pop();
      subterms.add(next);
      if (next instanceof Application application) {
        for (int i = application.operands().size() - 1; i >= 0; i--) {
          pending.push(application.operands().get(i));
        }
      }
    }
    return subterms;
  }

  /** Every occurrence of a variable, from left to right. */
  default List<Variable> variables() {
    return subterms().stream()
        .filter(Variable.class::isInstance)
        .map(Variable.class::cast)
        .toList();
  }

  /** Each variable once, in that order. */
  default List<Variable> distinctVariables() {
    return variables().stream().distinct().toList();
  }

  /** This term with something put for each occurrence of a variable, from left to right. */
  default Term replace(Function<Variable, Term> replacement) {
    if (!(this instanceof Application application)) {
      return replacement.apply((Variable) this);
    }
    List<Term> operands = new ArrayList<>();
    for (Term operand : application.operands()) {
      operands.add(operand.replace(replacement));
    }
    return new Application(application.symbol(), operands);
  }

  /** Counts symbols and variables, at a unit each: with sharing, they can be exponentially many. */
  default long size(Fuel fuel) {
    fuel.spend(1);
    long size = 1;
    if (this instanceof Application application) {
      for (Term operand : application.operands()) {
        size += operand.size(fuel);
      }
    }
    return size;
  }

  /** Like {@code equals}, at a unit for each symbol compared. */
  default boolean isSame(Term other, Fuel fuel) {
    return new TermComparison(fuel).areSame(this, other);
  }

  /** A variable of a rule, or a nonterminal of a production. */
  record Variable(String name, Sort sort) implements Term {
    /** The nonterminal that derives every literal of a built-in sort. */
    public static Variable anyLiteral(Sort sort) {
      return new Variable(sort.name(), sort);
    }

    /** To the runtime's reader and printer it is a constant. */
    public OperatorSyntax syntax() {
      return new OperatorSyntax(name, sort.name(), List.of(), Syntax.call(name, 0));
    }

    public boolean isAnyLiteral() {
      return sort.isBuiltIn() && equals(anyLiteral(sort));
    }
  }

  /** A symbol applied to one term for each of its operand parameters. */
  final class Application implements Term {
    private final Symbol symbol;
    private final List<Term> operands;

    /** Kept, because terms are keys, and can be deep or share their subterms. */
    private final int hash;

    public Application(Symbol symbol, List<Term> operands) {
      this.symbol = symbol;
      this.operands = List.copyOf(operands);
      this.hash =
          Integer.rotateLeft((31 * symbol.hashCode() + operands.hashCode()) * 0x9e3779b1, 13);
    }

    public Symbol symbol() {
      return symbol;
    }

    public List<Term> operands() {
      return operands;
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

    @Override
    public Sort sort() {
      return symbol.operator().sort();
    }

    /** This term with one operand replaced. */
    public Application with(int position, Term operand) {
      List<Term> changed = new ArrayList<>(operands);
      changed.set(position, operand);
      return new Application(symbol, changed);
    }
  }
}
