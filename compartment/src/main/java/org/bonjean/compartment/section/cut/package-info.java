/** One station, from the cut tiles to measured regions. {@code Cutter} reads as the flow chart. */
@NullMarked
package org.bonjean.compartment.section.cut;

import org.jspecify.annotations.NullMarked;
