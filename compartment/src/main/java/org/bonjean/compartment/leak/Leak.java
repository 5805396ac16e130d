package org.bonjean.compartment.leak;

import org.bonjean.compartment.Finding;

/**
 * A finding on an opening.
 *
 * @param weight the volume that hangs on it, by which the findings are ordered
 */
record Leak(Finding finding, double weight) {}
