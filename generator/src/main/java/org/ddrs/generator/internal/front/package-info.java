/**
 * From files to a {@code Spec}: {@code load}, {@code read} and {@code resolve}; or {@code foreign}.
 */
package org.ddrs.generator.internal.front;
