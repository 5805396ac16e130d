/**
 * Finds and measures the watertight compartments of a surface model. Start at {@link org.bonjean.compartment.HealedModel}.
 *
 * <p>Topology comes from a coarse mesh, and numbers from the true surfaces:
 *
 * <ol>
 *   <li>{@code Tiler} cuts each face into flat tiles that remember their patch of surface.
 *   <li>{@code Sewer} joins free edges that run side by side; {@code Mirror} and {@code DeckCloser} complete a hull.
 *   <li>{@code Sealer} adds narrow strips wherever an edge stops on a face, or two faces touch.
 *   <li>The tiles are split against each other into cells, and {@code CellMerger} gives each sliver to a neighbour.
 *   <li>{@code Lift} puts the walls of the cells back on the true surfaces, as curved triangles, and {@code Integrator}
 *       refines those until the moments settle.
 * </ol>
 */
@NullMarked
package org.bonjean.compartment;

import org.jspecify.annotations.NullMarked;
