/** Runs generated code with no files. In: Java sources. Out: a class loader for their classes. */
@NullMarked
package org.ddrs.generator.internal.back.run;

import org.jspecify.annotations.NullMarked;
