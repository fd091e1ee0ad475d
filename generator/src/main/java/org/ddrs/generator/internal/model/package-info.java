/** What every stage works on: text with positions, the {@code Spec}, and its plain semantics. */
package org.ddrs.generator.internal.model;
