/**
 * Solids bounded by curved triangles.
 *
 * <p>Each triangle is the quadratic patch through its corners and the middles of its sides. Neighbours share those
 * nodes, so the boundary is closed, and the divergence theorem gives the moments with an error that falls with the
 * fourth power of the triangles' size. All integrals are signed: thin or folded triangles do no harm.
 */
@NullMarked
package org.bonjean.geometry.solid;

import org.jspecify.annotations.NullMarked;
