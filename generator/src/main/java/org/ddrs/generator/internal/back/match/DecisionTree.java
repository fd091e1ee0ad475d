package org.ddrs.generator.internal.back.match;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** What is left to decide, if the operators at some positions are known. */
  default DecisionTree given(Map<Position, Operator> roots) {
    DecisionTree tree = this;
    while (tree instanceof OnOperator on && roots.containsKey(on.position())) {
      tree = on.caseOf(roots.get(on.position())).orElse(on.otherwise());
    }
    return tree;
  }

  /** The ends that apply no rule. */
  enum End implements DecisionTree {
    /** The call is a normal form. */
    IRREDUCIBLE,
    /** No arguments lead here. */
    UNREACHABLE
  }

  /** A clause applies. */
  record Apply(Clause clause) implements DecisionTree {}

  /** Branches on the operator at a position; the cases are in the order of the rules. */
  record OnOperator(Position position, List<Case<Operator>> cases, DecisionTree otherwise)
      implements DecisionTree {
    /** The case of an operator, if it has one of its own. */
    public Optional<DecisionTree> caseOf(Operator root) {
      return cases.stream().filter(each -> each.label().equals(root)).map(Case::tree).findFirst();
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
    public List<DecisionTree> branches() {
      return Stream.concat(cases.stream().map(Case::tree), Stream.of(otherwise)).toList();
    }
  }

  /** Branches on an index. The ranges ascend, and no value outside them occurs. */
  record OnIndex(Position position, List<Case<Range>> cases) implements DecisionTree {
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
    public List<DecisionTree> branches() {
      return List.of(holds, fails);
    }
  }

  /** No clause so far applies. The later ones are tried, with nothing known of the arguments. */
  record Restart(DecisionTree later) implements DecisionTree {
    @Override
    public List<DecisionTree> branches() {
      return List.of(later);
    }
  }

  /** One branch. */
  record Case<T>(T label, DecisionTree tree) {}
}
