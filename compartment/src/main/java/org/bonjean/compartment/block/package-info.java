/**
 * Cuts the structure into building blocks, by Yoon's method. Start at {@link org.bonjean.compartment.block.Blocks}.
 *
 * <p>{@code Cutter} applies one {@code CuttingPlane} at a time to a copy of the topology. {@code EdgeCutter} splits the
 * edges that the plane crosses. {@code PlateShape} clips the plate's curved triangles, which gives the areas and the arcs
 * of the section. {@code SeamTracer} joins those arcs into seams, and {@code FaceCutter} splits the faces along them by
 * Euler operators. Each face then lies in one {@code Bay} between the planes. A block's plates are the faces of its bay,
 * and its welds are the edges between them.
 */
@NullMarked
package org.bonjean.compartment.block;

import org.jspecify.annotations.NullMarked;
