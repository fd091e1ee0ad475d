/** Keeps certificates between builds. In and out: a certificate, and its text. */
@NullMarked
package org.ddrs.generator.internal.proof.store;

import org.jspecify.annotations.NullMarked;
