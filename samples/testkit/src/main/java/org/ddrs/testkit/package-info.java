/** Tests that a sample module inherits: of its systems, and of the jar that it builds. */
@NullMarked
package org.ddrs.testkit;

import org.jspecify.annotations.NullMarked;
