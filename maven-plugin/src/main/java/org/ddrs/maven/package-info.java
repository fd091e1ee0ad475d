/**
 * The Maven plugin: thin mojos over the generator's API. Its goals are the API, not its classes.
 */
@NullMarked
package org.ddrs.maven;

import org.jspecify.annotations.NullMarked;
