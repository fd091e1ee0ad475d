/**
 * Finds what normal forms can look like. In: a spec. Out: {@link
 * org.ddrs.generator.internal.analyse.NormalForms}, the symbols that can stand at the root of a
 * normal form and under each of those.
 */
@NullMarked
package org.ddrs.generator.internal.analyse;

import org.jspecify.annotations.NullMarked;
