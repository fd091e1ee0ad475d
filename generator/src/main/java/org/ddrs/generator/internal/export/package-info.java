/**
 * Writes a spec, or its parts, as text. In: a spec; or terms, rules and productions. Out: a file in
 * one of the formats; or the spec's own notation.
 */
@NullMarked
package org.ddrs.generator.internal.export;

import org.jspecify.annotations.NullMarked;
