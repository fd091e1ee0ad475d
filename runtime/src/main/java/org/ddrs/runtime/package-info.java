/**
 * What generated code needs at run time: term reading and printing, structural equality, numbers, a
 * deep stack, and a meter.
 *
 * <p>The generator copies these sources next to the code that it writes, so they use only {@code
 * java.base} and Java 17, and are plain ASCII. Applications use the exceptions and {@link
 * org.ddrs.runtime.Meter}. The other types are public only so that generated packages can reach
 * them, and may change in any release.
 */
package org.ddrs.runtime;
