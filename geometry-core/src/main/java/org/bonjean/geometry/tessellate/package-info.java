/**
 * Turns a trimmed face into triangles within a chord tolerance. Start at {@link
 * org.bonjean.geometry.tessellate.Tessellator}.
 *
 * <ol>
 *   <li>{@code ParameterGrid} picks lines in u and v that are close enough for the {@code ChordRule}.
 *   <li>{@code LoopSampler} turns each trimming loop into a polygon with corners on those lines.
 *   <li>{@code LoopUntangler} mends polygons that cross themselves or each other.
 *   <li>{@code TrimmedMesher} triangulates them, with the grid's points that lie inside.
 * </ol>
 */
@NullMarked
package org.bonjean.geometry.tessellate;

import org.jspecify.annotations.NullMarked;
