/**
 * Makes the guesses about what a model leaves out, once, from evidence, and keeps the reasons as findings.
 *
 * <p>{@code Orientation} judges whether the model lies in the ship's axes. {@code HalfHull} decides whether it is one side of
 * a hull, and which pieces are whole already; {@code Mirror} adds the other side. {@code DeckCloser} chooses among the {@code
 * OpenEdges} the rims of an open deck or transom, and covers each with a {@code Lid}. Where two readings are likely, the
 * finding is a warning. No step changes the mesh that it is given.
 */
@NullMarked
package org.bonjean.compartment.complete;

import org.jspecify.annotations.NullMarked;
