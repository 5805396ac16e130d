/** Cuts, joins and fits B-splines, to bring the curves and surfaces of a file into NURBS form. */
@NullMarked
package org.bonjean.spline;

import org.jspecify.annotations.NullMarked;
