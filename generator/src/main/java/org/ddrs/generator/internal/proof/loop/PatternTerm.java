package org.ddrs.generator.internal.proof.loop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.ddrs.generator.internal.model.rewrite.Position;
import org.ddrs.generator.internal.model.spec.FunctionSymbol;
import org.ddrs.generator.internal.model.spec.Term;

/**
 * A family of closed terms, such as {@code f(S^(2n + 1)(0))}. A run of one unary constructor is a
 * single node. Its count is not the constant 0, and its operand has another root.
 *
 * @param count 1 for any other symbol
 */
public record PatternTerm(FunctionSymbol symbol, Count count, List<PatternTerm> operands) {

  /** This term under a run of a unary constructor. */
  PatternTerm under(FunctionSymbol constructor, Count more) {
    Count total = run(constructor).plus(1, more);
    return total.equals(Count.ZERO)
        ? below(constructor)
        : new PatternTerm(constructor, total, List.of(below(constructor)));
  }

  /** How often a unary constructor is known to stand at the top. */
  Count run(FunctionSymbol constructor) {
    return symbol.equals(constructor) ? count : Count.ZERO;
  }

  private PatternTerm below(FunctionSymbol constructor) {
    return symbol.equals(constructor) ? operands.get(0) : this;
  }

  /** The nodes, in preorder. */
  public List<PatternTerm> nodes() {
    List<PatternTerm> nodes = new ArrayList<>();
    addNodes(nodes);
    return nodes;
  }

  private void addNodes(List<PatternTerm> nodes) {
    nodes.add(this);
    operands.forEach(operand -> operand.addNodes(nodes));
  }

  /** Whether the two differ in their counts at most. */
  boolean hasShapeOf(PatternTerm other) {
    boolean isSame = symbol.equals(other.symbol);
    for (int i = 0; isSame && i < operands.size(); i++) {
      isSame = operands.get(i).hasShapeOf(other.operands.get(i));
    }
    return isSame;
  }

  /** The same shape with these counts, in preorder. */
  PatternTerm withCounts(Iterator<Count> counts) {
    Count own = counts.next();
    List<PatternTerm> changed = new ArrayList<>();
    operands.forEach(operand -> changed.add(operand.withCounts(counts)));
    return new PatternTerm(symbol, own, changed);
  }

  /** The node that these operands lead to. */
  public PatternTerm in(List<Integer> path) {
    return path.isEmpty() ? this : operands.get(path.get(0)).in(path.subList(1, path.size()));
  }

  /** The member of the family in which each parameter is this number. */
  public Term at(int number) {
    List<Term> inside = operands.stream().map(operand -> operand.at(number)).toList();
    for (int i = 0; i < count.at(number); i++) {
      inside = List.of(symbol.apply(inside));
    }
    return inside.get(0);
  }

  /** Where a node lies in that member. */
  Position position(List<Integer> path, int number) {
    Position position = Position.ROOT;
    PatternTerm node = this;
    for (int index : path) {
      for (int i = 0; i < node.count.at(number); i++) {
        position = position.child(index);
      }
      node = node.operands.get(index);
    }
    return position;
  }
}
