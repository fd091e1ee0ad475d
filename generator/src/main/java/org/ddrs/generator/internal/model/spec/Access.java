package org.ddrs.generator.internal.model.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ddrs.runtime.Syntax;

/**
 * A step by which compiled code takes apart or builds a list, or the operands of a chain, which it
 * holds in a list too. No spec can write one. It always has a value, and applies no rule.
 *
 * @param subject the operator of the chain; or for {@code START} and {@code END}, that of the
 *     operands
 */
public record Access(Step step, Optional<Operator> subject) implements OperatorKind {
  /** The steps, with their operands. */
  public enum Step {
    /** {@code (int, int)}, on places in a list, so it cannot overflow. */
    PLUS,
    MINUS,
    AT_LEAST,
    /** {@code (boolean, a, b)}. */
    PICK,
    /** {@code (a, b)}: whether the first comes before the second in the term order. */
    PRECEDES,
    /** {@code (list)}. */
    SIZE,
    /** {@code (list, index)}. */
    GET,
    /** {@code (list, from, to)}. */
    SLICE,
    /** {@code (list)}: an equal list in which {@link #GET} is quick. */
    INDEXED,
    /** {@code (element...)}. */
    LIST,
    /** {@code (list...)}. */
    JOIN,
    /** {@code (list, to)}: starts a list that grows, with some first elements. */
    BEGIN,
    /** {@code (growing, element)}. Like the next three, it uses up the list that grows. */
    ADD,
    /** {@code (growing, list)}. */
    ADD_ALL,
    /** {@code (growing, list, from, to)}. */
    APPEND,
    /** {@code (growing, list, from)}: the finished list, after the last elements are added. */
    FINISH,
    /** {@code (term...)}: whether each has the subject at its root. */
    ARE_CHAINS,
    /** {@code (term)}: the operands of a chain, or else just the term. */
    OPERANDS,
    /** {@code (operands)}: the chain of some operands of a normal form, or the only one. */
    CHAIN,
    /** {@code (operands, operand)}, in the term order. */
    INSERT,
    /** {@code (operands, operand, isLast)}. */
    ATTACH,
    /** {@code (operands, operand)}. */
    CONTAINS,
    /** {@code (operands, index)}. */
    WITHOUT,
    /** {@code (operands, part, times)}: the others, if the part is there so often. */
    REMOVE,
    /** {@code (operands, times)}: the part that they are so many copies of, if there is one. */
    SHARE,
    /** {@code (result)}: whether {@link #REMOVE} or {@link #SHARE} has found something. */
    IS_FOUND,
    /** {@code (operands, argument...)}: where those start that begin with the subject and these. */
    START,
    /** {@code (operands, start, argument...)}: where they end. */
    END,
    /** {@code (operands, times)}: the parts, for a search. */
    PARTS,
    /**
     * {@code (operands, others...)}: the single operands, and the parts that are among the others.
     */
    PARTS_AMONG
  }

  /** The operator for operands of these sorts. */
  public Operator on(List<Sort> operands, Sort result) {
    List<Parameter> parameters = new ArrayList<>();
    operands.forEach(sort -> parameters.add(new Parameter.Operand("x" + parameters.size(), sort)));
    String name =
        "{" + this + " " + operands.stream().map(Sort::name).toList() + ":" + result.name() + "}";
    return new Operator(
            name,
            List.copyOf(parameters),
            result,
            Syntax.call(name, operands.size()),
            Optional.empty(),
            "",
            result.span())
        .as(this, false, false);
  }

  @Override
  public String toString() {
    return subject.map(own -> own + ".").orElse("")
        + step.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
