/**
 * The conditions of SQL as an application has them. The spec {@code Where} normalises these
 * records.
 */
@NullMarked
package org.ddrs.samples.sql;

import org.jspecify.annotations.NullMarked;
