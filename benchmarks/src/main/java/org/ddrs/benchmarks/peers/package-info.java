/**
 * Generated code, and the engines that it is compared with. In: a spec, and work for it. Out: a
 * program for each engine, and what running it took.
 */
@NullMarked
package org.ddrs.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
