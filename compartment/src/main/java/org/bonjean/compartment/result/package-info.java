/**
 * Numbers the spaces, states their errors, and words what was done.
 *
 * <p>{@code Survey} measures each space by its walls. Its error is what refinement has left, and what no refinement can settle:
 * seals that stand in for a wall, faces taken as one, and the slivers that {@code SliverAudit} counts. A space that is all of
 * a closed body is measured on that body alone where this is more certain. {@code RepairNotes} and {@code Shortfalls} put the
 * rest into findings. {@code Plating} gives the split faces to those who draw, cut or export them.
 */
@NullMarked
package org.bonjean.compartment.result;

import org.jspecify.annotations.NullMarked;
