/**
 * The intermediate representation (IR) between decision trees and Java. A {@code Program} has a
 * {@code Layout} for each constructor, and methods. The body of a method is a tree of statements
 * ({@code Block}), which compute expressions ({@code Value}). All of it is immutable.
 */
@NullMarked
package org.ddrs.generator.internal.back.ir;

import org.jspecify.annotations.NullMarked;
