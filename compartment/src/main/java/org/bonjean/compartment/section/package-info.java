/**
 * Park's method: compartments measured from their sections along x. Start at {@link
 * org.bonjean.compartment.section.Sections}.
 *
 * <ol>
 *   <li>{@code Slicer} cuts the plating at a station into parabolic edges.
 *   <li>{@code EdgeSplitter} splits the edges where they meet.
 *   <li>{@code LoopFinder} drops the doubled and dangling ones, and groups the rest into loops with holes.
 *   <li>Each {@code Region} is linked to the compartment that its edges name. That witness was found in 3D, so no
 *       spacing loses a compartment or joins two.
 *   <li>{@code Profile} gives a compartment's ten moments at a station by Green's theorem. That is a sum over the edges
 *       in any order, so it needs no loops, and cuts only the compartment's own walls.
 *   <li>{@code FixedRule} and {@code AdaptiveRule} add up the stations by the trapezoidal rule.
 * </ol>
 *
 * <p>Sections are seen from ahead, with y to the right and z up.
 */
@NullMarked
package org.bonjean.compartment.section;

import org.jspecify.annotations.NullMarked;
