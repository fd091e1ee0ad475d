/**
 * Writes the page of a system. In: a spec and what was proved of it. Out: HTML that needs no other
 * file. The classes only choose and arrange; all markup is in the template, which escapes every
 * value.
 */
@NullMarked
package org.ddrs.generator.internal.explain.report;

import org.jspecify.annotations.NullMarked;
