/**
 * The convex, saddle and developable regions of plates, after Kim, Son and Shin, "Curvature Region Analysis for
 * Application of Plates Forming".
 *
 * <p>A face is split into Bézier patches. On each, Gaussian curvature is a quotient of two polynomials, so K = c is the
 * zero set of one. Cells whose coefficients share a sign hold none of it. In the others, areas come from Gauss
 * quadrature between the roots and the trimming curves, and lines from dual contouring. Only the picture uses a mesh.
 */
@NullMarked
package org.bonjean.hullform.plates;

import org.jspecify.annotations.NullMarked;
