/** The normaliser {@code Where} beside the same rules written by hand. */
@NullMarked
package org.ddrs.benchmarks.sql;

import org.jspecify.annotations.NullMarked;
