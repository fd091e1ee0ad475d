/** Writes a spec's parts as text. In: terms and expanded rules. Out: the spec's own notation. */
@NullMarked
package org.ddrs.generator.internal.export;

import org.jspecify.annotations.NullMarked;
