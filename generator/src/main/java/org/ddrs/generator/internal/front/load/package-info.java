/**
 * Finds and decodes spec files. In: paths and spec names. Out: each spec's syntax tree with those
 * of its ancestors and used specs, or the text of a file in another format. This is the only stage
 * that reads files.
 */
@NullMarked
package org.ddrs.generator.internal.front.load;

import org.jspecify.annotations.NullMarked;
