/** Times arithmetic on the terms of proved views, beside {@code BigInteger}. */
@NullMarked
package org.ddrs.benchmarks.chain;

import org.jspecify.annotations.NullMarked;
