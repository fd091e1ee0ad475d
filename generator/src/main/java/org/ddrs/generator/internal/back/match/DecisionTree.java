package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.stream.Stream;
import org.ddrs.generator.internal.model.spec.Condition;
import org.ddrs.generator.internal.model.spec.Operator;
import org.ddrs.generator.internal.model.spec.Range;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * Finds the first clause that applies to arguments in normal form, and between two restarts
 * inspects no position twice. Equal subtrees are one object, so compare and hash them by identity.
 */
public sealed interface DecisionTree {
  default List<DecisionTree> branches() {
    return List.of();
  }

  <R> R accept(Visitor<R> visitor);

  /** Has a method for each kind of tree, so that a missing case does not compile. */
  interface Visitor<R> {
    R end(End end);

    R apply(Clause clause);

    R onOperator(OnOperator on);

    R onLiteral(OnLiteral on);

    R onIndex(OnIndex on);

    R onCondition(OnCondition on);

    R restart(DecisionTree later);
  }

  /** The ends that apply no rule. */
  enum End implements DecisionTree {
    /** The call is a normal form. */
    IRREDUCIBLE,
    /** No arguments lead here. */
    UNREACHABLE;

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.end(this);
    }
  }

  /** A clause applies. */
  record Apply(Clause clause) implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.apply(clause);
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

  /** Branches on a condition of a clause whose left side has matched. */
  record OnCondition(
      Clause clause,
      Condition.Equality<Expression> condition,
      DecisionTree holds,
      DecisionTree fails)
      implements DecisionTree {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.onCondition(this);
    }

    @Override
    public List<DecisionTree> branches() {
      return List.of(holds, fails);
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
