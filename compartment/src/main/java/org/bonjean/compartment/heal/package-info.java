/**
 * Turns loose faces into a completed surface model. Start at {@link org.bonjean.compartment.heal.Healer}.
 *
 * <p>What fits exactly is joined first ({@code Welder}, {@code Sewer}), which moves nothing. A half hull then gets its other
 * side. Free edges that run side by side are sewn as far as their {@code Gaps} allow, the narrowest seams first; an open deck
 * is closed, and {@code SlitFiller} fills seams that have split. An edge that stops at a face, and not at another edge, is
 * left for the seals of the next stage. Each {@code ClosedBody} is also kept as it was drawn, so that it keeps its own volume
 * and name.
 */
@NullMarked
package org.bonjean.compartment.heal;

import org.jspecify.annotations.NullMarked;
