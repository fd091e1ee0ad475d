/**
 * Reads the formats of the competitions: ARI, WST and REC. In: a file. Out: a {@link
 * org.ddrs.generator.internal.model.spec.Spec}, and the terms that the file asks to evaluate; or
 * diagnostics. What a format can say and a spec cannot is refused by name.
 */
@NullMarked
package org.ddrs.generator.internal.front.foreign;

import org.jspecify.annotations.NullMarked;
