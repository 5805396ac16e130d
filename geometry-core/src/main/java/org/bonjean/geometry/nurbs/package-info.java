/** Rational B-spline curves and surfaces. Arrays passed to a constructor belong to the new object from then on. */
@NullMarked
package org.bonjean.geometry.nurbs;

import org.jspecify.annotations.NullMarked;
