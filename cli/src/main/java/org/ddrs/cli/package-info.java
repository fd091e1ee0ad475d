/** The {@code ddrs} command. Its commands and flags are the API, not its classes. */
@NullMarked
package org.ddrs.cli;

import org.jspecify.annotations.NullMarked;
