package org.ddrs.runtime;

import java.util.List;
import java.util.Optional;

/** A rule, with the call that it rewrites. It is immutable, so a listener may keep it. */
public final class AppliedRule {
  private final String tag;
  private final String text;
  private final Call call;

  AppliedRule(String tag, String text, OperatorSyntax operator, Object[] arguments) {
    this.tag = tag;
    this.text = text;
    this.call = new Call(operator, arguments);
  }

  /**
   * Gets the tag, which all instances of a scheme share.
   *
   * @return the tag as it stands between the brackets, if the rule has one
   */
  public Optional<String> tag() {
    return tag.isEmpty() ? Optional.empty() : Optional.of(tag);
  }

  /**
   * Gets the rule.
   *
   * @return its text in the spec, with its tag, on one line
   */
  public String text() {
    return text;
  }

  /**
   * Gets the operator that is called.
   *
   * @return its name in the spec
   */
  public String operator() {
    return call.operatorSyntax().name();
  }

  /**
   * Gets the arguments of the call.
   *
   * @return normal forms, and boxed values and indices, in declared order
   */
  public List<Object> arguments() {
    return call.arguments;
  }

  /**
   * Prints the call, in time that follows the length of the result.
   *
   * @return the call in the notation of the spec
   */
  public String call() {
    return call.toString();
  }

  /** Returns the call and the rule, as in {@code 1 + 2 by [fold]}. */
  @Override
  public String toString() {
    return tag.isEmpty() ? Message.of(call, " by ", text) : Message.of(call, " by [", tag, "]");
  }
}
