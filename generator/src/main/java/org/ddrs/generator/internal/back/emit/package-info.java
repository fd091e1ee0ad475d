/**
 * Writes Java. In: a spec and its IR, which this stage only prints. Out: the text of each source
 * file, by path. The user's text reaches it only through {@code JavaText} and JavaPoet's arguments.
 */
@NullMarked
package org.ddrs.generator.internal.back.emit;

import org.jspecify.annotations.NullMarked;
