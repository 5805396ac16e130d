/**
 * Puts the walls of regions back on the true surfaces, and integrates over them.
 *
 * <p>{@code CurvedMesh} moves each corner of the {@code Walls} to where its surfaces really meet ({@code IntersectionSolver}),
 * and finds more points along each {@code IntersectionEdge} as they are asked for. {@code Lattice} makes a wall into quadratic
 * triangles, and {@code Integrator} sums the ten moments over them by the divergence theorem. It quarters the triangles until
 * the moments settle, or until quartering stops helping. The memos keep what a change of planes leaves as it was.
 */
@NullMarked
package org.bonjean.compartment.measure;

import org.jspecify.annotations.NullMarked;
