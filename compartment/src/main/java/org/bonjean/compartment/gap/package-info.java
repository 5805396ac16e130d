/**
 * Tells gaps from openings that were drawn. Start at {@link org.bonjean.compartment.gap.Gaps}.
 *
 * <p>The gap tolerance is only the most that may be closed. Each edge gets a reach of its own, from evidence:
 *
 * <ul>
 *   <li>Plating with the sea on one side ({@code OuterShell}) is meant to be tight, but for the holes that {@code SmallRims} finds drawn in it.
 *   <li>Elsewhere a {@code Miss} is a gap if the edge follows its neighbour for a long {@code Slot}, and is narrow beside its
 *       own plate; or if the rest of the plate misses by as much.
 *   <li>All other edges fit or are drawn, and get a hairline.
 * </ul>
 */
@NullMarked
package org.bonjean.compartment.gap;

import org.jspecify.annotations.NullMarked;
