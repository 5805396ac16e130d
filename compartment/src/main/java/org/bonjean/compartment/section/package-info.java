/**
 * Park's method: finds and measures the compartments from sections along x. Start at {@link
 * org.bonjean.compartment.section.Sections}.
 *
 * <p>It is the second opinion. It shares the completed surface model with the engine, and nothing after that: no seal,
 * cell or label. {@code faces} holds what is cut, {@code cut} takes one station from edges to regions, {@code link}
 * joins the regions of all stations into spaces, and this package adds them up by the trapezoidal rule.
 *
 * <p>Sections are seen from ahead, with y to the right and z up.
 */
@NullMarked
package org.bonjean.compartment.section;

import org.jspecify.annotations.NullMarked;
