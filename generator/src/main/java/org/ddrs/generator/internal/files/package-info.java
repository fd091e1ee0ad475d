/**
 * Writes to disk, whole or not at all, and never over a file of the user's. In: generated sources,
 * pages and compiled classes. This is the only stage that writes files.
 */
@NullMarked
package org.ddrs.generator.internal.files;

import org.jspecify.annotations.NullMarked;
