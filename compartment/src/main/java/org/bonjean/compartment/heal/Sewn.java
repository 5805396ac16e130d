package org.bonjean.compartment.heal;

import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.TileMesh;

/** A mesh after sewing, with the sides that are still free and what was done to it. */
record Sewn(TileMesh mesh, int[] free, Repairs repairs) {}
