package org.ddrs.runtime;

/**
 * Hears each rule that traced code applies, once and in order.
 *
 * <p>A call that recurses deeply goes on in another thread while its caller waits, and the listener
 * is then called there. So it needs no synchronisation, but it must not wait for a lock that the
 * caller holds.
 */
@FunctionalInterface
public interface RuleListener {
  /**
   * Is called when a rule's conditions have held, before its right side is normalised. An exception
   * ends the rewriting, and reaches its caller.
   *
   * @param rule the rule, and the call that it rewrites
   */
  void applied(AppliedRule rule);
}
