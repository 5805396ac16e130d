/**
 * Builds the plating of an analysed model as a cell complex, and reads walls and joints from it. Start at {@link
 * org.bonjean.compartment.complex.CellComplex}.
 *
 * <ol>
 *   <li>{@code MeasuredPlating} finds each triangle's size on its true surface, and {@code Doubles} picks one face wherever
 *       several lie on each other.
 *   <li>{@code Cleaner} removes the slivers that healing has left, and keeps the mesh closed.
 *   <li>{@code Pieces} merges triangles into faces, and {@code Plates} gives each its area.
 *   <li>{@code Runs} merges their borders into edges, and {@code RadialOrder} sorts the faces round each.
 *   <li>{@code TopologyBuilder} makes the partial-entity structure of them through the Euler operators.
 *   <li>{@code Pockets} and {@code Overshoot} are erased from it through the inverse operators.
 * </ol>
 *
 * <p>The mesh gives only the topology: areas and lengths are those of the true surfaces.
 */
@NullMarked
package org.bonjean.compartment.complex;

import org.jspecify.annotations.NullMarked;
