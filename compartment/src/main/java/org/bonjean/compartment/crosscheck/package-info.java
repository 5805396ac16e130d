/** Compares the engine's compartments with the spaces that the sections find, by points and volumes only. */
@NullMarked
package org.bonjean.compartment.crosscheck;

import org.jspecify.annotations.NullMarked;
