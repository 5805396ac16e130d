/**
 * The partial-entity structure for non-manifold models, and its Euler operators, after Yoon and others (1994).
 *
 * <p>A {@code Face} has two {@code PartialFace}s, each of which looks into a {@code Region}. Its {@code Loop}s are made
 * of {@code PartialEdge}s, and each {@code Edge} lists the partial edges round it in radial order. So any number of faces
 * may meet on an edge, and the spaces between them are known.
 *
 * <p>The structure changes only through the operators of {@code Topology} and {@code AppliedOperators}, each of which keeps
 * the Euler-Poincaré formula of {@code Census}. {@code Eraser} removes faces by the inverse operators. {@code Integrity}
 * counts shells and regions afresh, as a check on all of them.
 */
@NullMarked
package org.bonjean.compartment.topology;

import org.jspecify.annotations.NullMarked;
