/**
 * The boundary curves of a triangle mesh, after Kwon, "A Boundary Curve Extraction Method using Triangular Elements of
 * a Lightweight Model" (2017).
 *
 * <p>The nodes of a mesh lie on the true shape, so a spline through them comes far nearer to it than the edges do.
 * Nodes are welded; free, non-manifold and sharp edges are followed round each smooth piece of the mesh; borders that
 * describe one boundary take in each other's nodes; the edges are chained again, split at corners and where a line runs
 * into an arc, and interpolated.
 */
@NullMarked
package org.bonjean.hullform.meshcurves;

import org.jspecify.annotations.NullMarked;
