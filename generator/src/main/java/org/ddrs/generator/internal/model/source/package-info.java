/** Source text, positions in it, and the diagnostics that point at them. Every stage uses these. */
@NullMarked
package org.ddrs.generator.internal.model.source;

import org.jspecify.annotations.NullMarked;
