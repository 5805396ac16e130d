/**
 * The working mesh, and the searches on it.
 *
 * <p>{@code Tiler} cuts each face into flat tiles. A {@code Tile} remembers its {@code Patch} of true surface, its parameters
 * there and how its face's border bulges, so later stages take what is connected from the tiles and every number from the
 * surfaces. A {@code TileIndex} answers what lies near a place or on a ray, and knows the smooth {@code Panels} of the
 * plating. {@code ContactFinder} finds what an edge lies along. All lengths come from {@code Tolerances}.
 */
@NullMarked
package org.bonjean.compartment.tile;

import org.jspecify.annotations.NullMarked;
