/** Immutable values of three-dimensional space, in metres, and the means to watch and spread long work. */
@NullMarked
package org.bonjean.geometry;

import org.jspecify.annotations.NullMarked;
