/** From a {@code Spec} to Java: {@code match}, {@code optimise}, {@code emit}; and {@code run}. */
package org.ddrs.generator.internal.back;
