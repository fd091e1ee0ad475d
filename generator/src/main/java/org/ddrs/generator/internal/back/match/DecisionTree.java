package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds the first clause that applies to arguments in normal form, and between two restarts
 * inspects no position twice, nor evaluates a condition twice. Equal subtrees are one object, so
 * compare and hash them by identity.
 *
 * <p>A node has a branch {@code undefined} if it may meet an undefined value in a rule of an {@code
 * op}.
 */
public sealed interface DecisionTree {
  default List<DecisionTree> branches() {
    return List.of();
  }

  <R> R accept(Visitor<R> visitor);

  /** Has a method for each kind of tree, so that a missing case does not compile. */
  interface Visitor<R> {
    R end(End end);

    R apply(Apply apply);

    R onOperator(OnOperator on);

    R onLiteral(OnLiteral on);

    R onIndex(OnIndex on);

    R onCondition(OnCondition on);

    R bind(Bind bind);

    R search(Search search);

    R restart(DecisionTree later);
  }

  /** The ends that apply no rule. */
  enum End implements DecisionTree {
    /** The call is a normal form. */
    IRREDUCIBLE,
    /** The call is one of a function, and has no result. */
    MISSING_CASE,

    /** The innermost {@link Search} goes on with the next value of its cursor. */
    RETRY,
    /** The conditions of an {@link Expression.Exists} cannot be met. */
    UNMET,
    /** No arguments lead here. */
    UNREACHABLE;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.end(this);
    }
  }

  /** A clause applies, if the computations of its right side have values. */
  record Apply(Clause clause, Optional<DecisionTree> undefined) implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return undefined.stream().toList();
    }
  }

  /** Branches on the operator at a position; the cases are in the order of the rules. */
  record OnOperator(Position position, List<Case<Operator>> cases, DecisionTree otherwise)
      implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.onOperator(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return Stream.concat(cases.stream().map(Case::tree), Stream.of(otherwise)).toList();
    }
  }

  /** Branches on the literal at a position; the cases are in the order of the rules. */
  record OnLiteral(Position position, List<Case<Term.Literal>> cases, DecisionTree otherwise)
      implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.onLiteral(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return Stream.concat(cases.stream().map(Case::tree), Stream.of(otherwise)).toList();
    }
  }

  /** Branches on an index. The ranges ascend, and no value outside them occurs. */
  record OnIndex(Position position, List<Case<Range>> cases) implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.onIndex(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return cases.stream().map(Case::tree).toList();
    }
  }

  /**
   * Branches on whether a Boolean has the value that a clause expects, whose left side has matched.
   */
  record OnCondition(
      Clause clause,
      Expression test,
      boolean expected,
      DecisionTree holds,
      DecisionTree fails,
      Optional<DecisionTree> undefined)
      implements DecisionTree {
    /**
     * Whether an undefined value is as good as a failure, and no call in the test is worth sharing.
     */
    @SuppressWarnings("ReferenceEquality") // Equal subtrees are one object.
    public boolean failsIfUndefined() {
      return undefined.filter(own -> own == fails).isPresent()
          && test.all().flatMap(each -> each.callee().stream()).allMatch(Operator::computes);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.onCondition(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return undefined.isEmpty() || failsIfUndefined()
          ? List.of(holds, fails)
          : List.of(holds, fails, undefined.get());
    }
  }

  /** Evaluates a term for a condition of a clause. The rest finds it at a position. */
  record Bind(
      Clause clause,
      Position root,
      Expression term,
      DecisionTree rest,
      Optional<DecisionTree> undefined)
      implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.bind(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return Stream.concat(Stream.of(rest), undefined.stream()).toList();
    }
  }

  /**
   * Tries the branches of one rule with each value of a cursor.
   *
   * @param over the first index and the one after the last; or the parts of a chain
   */
  record Search(Position cursor, List<Expression> over, DecisionTree body, DecisionTree exhausted)
      implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.search(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return List.of(body, exhausted);
    }
  }

  /** No clause so far applies. The later ones are tried, with nothing known of the arguments. */
  record Restart(DecisionTree later) implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.restart(later);
    }

    @Override
    public List<DecisionTree> branches() {
      return List.of(later);
    }
  }

  /** One branch. */
  record Case<T>(T label, DecisionTree tree) {}
}
