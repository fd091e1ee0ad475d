/** From a {@code Spec} to verdicts. Start at {@code properties}; the rest serves termination. */
package org.ddrs.generator.internal.proof;
