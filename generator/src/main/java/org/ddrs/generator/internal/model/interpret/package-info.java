/**
 * The reference semantics. In: a spec and a term. Out: its normal form and the number of steps. It
 * shares nothing with the compiler past the spec, so it is the oracle for generated code.
 */
@NullMarked
package org.ddrs.generator.internal.model.interpret;

import org.jspecify.annotations.NullMarked;
