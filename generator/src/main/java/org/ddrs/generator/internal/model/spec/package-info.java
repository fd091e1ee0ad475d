/**
 * A resolved rewrite system: the immutable value that the resolver makes and every later stage
 * reads. It is many-sorted, and allows conditions, repeated variables and rules on constructors.
 */
@NullMarked
package org.ddrs.generator.internal.model.spec;

import org.jspecify.annotations.NullMarked;
