/**
 * Algebra on polynomials in the Bernstein basis, over the unit interval or square. Sums, products and derivatives are
 * again such polynomials, and each lies between its least and greatest coefficient, so signs are proved, not sampled.
 */
@NullMarked
package org.bonjean.geometry.bezier;

import org.jspecify.annotations.NullMarked;
