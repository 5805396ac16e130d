/**
 * Polygons in a plane. {@code Polygons} gives area and containment, {@code EarClipper} cuts a polygon with holes into
 * triangles, and {@code DelaunayMesh} improves those by flipping edges and adding points.
 */
@NullMarked
package org.bonjean.geometry.polygon;

import org.jspecify.annotations.NullMarked;
