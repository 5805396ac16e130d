/**
 * The ship's tables, from solids cut by planes: a {@link org.bonjean.compartment.naval.Tank} gives soundings, and the
 * {@link org.bonjean.compartment.naval.Hull} gives hydrostatics and cross curves.
 *
 * <p>Everything is geometry in the ship's axes, in metres; densities are the caller's. Heel is positive starboard down,
 * and trim positive by the head. A request that cannot be met throws an {@link java.lang.IllegalArgumentException}
 * with a message for the user.
 */
@NullMarked
package org.bonjean.compartment.naval;

import org.jspecify.annotations.NullMarked;
