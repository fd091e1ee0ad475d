/**
 * Writes a spec's parts as text. In: terms, rules and productions. Out: the spec's own notation.
 */
@NullMarked
package org.ddrs.generator.internal.export;

import org.jspecify.annotations.NullMarked;
