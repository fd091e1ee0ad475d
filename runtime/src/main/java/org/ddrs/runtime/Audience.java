package org.ddrs.runtime;

/**
 * A listener, and how much it has heard. A call that overflows the stack starts again, and applies
 * the same rules once more; those are counted, but not told.
 */
final class Audience {
  private final RuleListener listener;
  private long told;

  /** The rules applied so far, without those of attempts that have overflowed. */
  private long applied;

  private long appliedAtStart;

  Audience(RuleListener listener) {
    this.listener = listener;
  }

  void start() {
    appliedAtStart = applied;
  }

  void rewind() {
    applied = appliedAtStart;
  }

  void tell(String tag, String text, OperatorSyntax operator, Object[] arguments) {
    if (applied++ < told) {
      return;
    }
    AppliedRule rule = new AppliedRule(tag, text, operator, arguments);
    // An overflow must come now, since a listener that is cut short cannot be called again.
    DeepStack.needRoomForListener();
    told++;
    try {
      listener.applied(rule);
    } catch (StackOverflowError e) {
      throw new IllegalStateException("the listener overflowed the stack", e);
    }
  }
}
