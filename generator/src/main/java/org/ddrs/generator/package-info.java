/**
 * The generator's API, which the command line and the Maven plugin both call. Start at {@link
 * org.ddrs.generator.Specs}. The packages under {@code internal} are the stages, and are not API.
 */
@NullMarked
package org.ddrs.generator;

import org.jspecify.annotations.NullMarked;
