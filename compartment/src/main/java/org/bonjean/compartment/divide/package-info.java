/**
 * Divides space by the completed model and the typed planes. Start at {@link org.bonjean.compartment.divide.Divider}.
 *
 * <p>{@code Contacts} finds where plating ends on other plating, or touches it, and {@code Sealer} puts narrow strips there,
 * so that everything that should meet crosses. All tiles are then split against each other into {@code Cells}. {@code
 * ThinCells} tells steel and real thin spaces from slivers, and {@code CellMerger} gives each sliver to a neighbour. Last,
 * {@code Occupancy} finds which closed body each space lies in, and joins what only an overlap of bodies has parted.
 */
@NullMarked
package org.bonjean.compartment.divide;

import org.jspecify.annotations.NullMarked;
