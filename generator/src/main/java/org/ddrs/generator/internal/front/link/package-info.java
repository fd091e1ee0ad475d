/**
 * Finds the Java classes and methods that a spec names. In: a spec and a class path. Out: the
 * method that javac would call for each extern. It asks the JDK's compiler, which reads sources and
 * class files alike, and so it loads no class of the user's.
 */
@NullMarked
package org.ddrs.generator.internal.front.link;

import org.jspecify.annotations.NullMarked;
