/** What is shown to a reader: {@code trace}, {@code measure} and {@code report}. */
package org.ddrs.generator.internal.explain;
