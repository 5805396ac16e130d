/**
 * Explains what is open, and changes nothing. Start at {@link org.bonjean.compartment.leak.LeakFinder}.
 *
 * <p>A suspicion is reported only after it has been tried. {@code NearMisses} divides the model again with a wider gap, and
 * {@code CapTrial} with a cap on each of the {@code SeaHoles}; what they gain is the volume lost. A missing plate may leave no
 * rim, so {@code Recesses} and {@code MissingWalls} look for the hollow that it leaves. Last, the {@code PlatingAccount} says
 * what became of every square metre, and {@code IdlePlating} warns of plating that bounds nothing.
 */
@NullMarked
package org.bonjean.compartment.leak;

import org.jspecify.annotations.NullMarked;
