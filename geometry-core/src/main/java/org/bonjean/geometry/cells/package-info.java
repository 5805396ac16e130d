/**
 * Divides space by a set of triangles that may cross each other anyhow.
 *
 * <p>The points are first shaken by a minute, seeded amount (controlled perturbation), which leaves no four of them in
 * a plane: triangles then either share points or cross cleanly, and there are no special cases. {@code Crossings}
 * finds where they cross, {@code TriangleSplitter} cuts each into pieces, and {@code CellFinder} joins the sides of
 * the pieces that face the same space. Each step checks its topology; should rounding ever break it, the division
 * starts again with another seed. Contact that is only geometric does not survive the shaking, so the caller must
 * make triangles that should meet either share their edges or overshoot.
 */
@NullMarked
package org.bonjean.geometry.cells;

import org.jspecify.annotations.NullMarked;
