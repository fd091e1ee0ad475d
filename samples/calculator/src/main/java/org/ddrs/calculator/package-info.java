/** A calculator that uses the view jars, and nothing else of ddrs. */
@NullMarked
package org.ddrs.calculator;

import org.jspecify.annotations.NullMarked;
