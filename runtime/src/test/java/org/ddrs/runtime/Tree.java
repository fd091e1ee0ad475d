package org.ddrs.runtime;

/** Any operator with any arguments. */
final class Tree extends Node {
  private final OperatorSyntax operator;
  private final Object[] arguments;

  Tree(OperatorSyntax operator, Object... arguments) {
    this.operator = operator;
    this.arguments = arguments;
  }

  @Override
  protected OperatorSyntax operatorSyntax() {
    return operator;
  }

  @Override
  protected Object argument(int position) {
    return arguments[position];
  }
}
