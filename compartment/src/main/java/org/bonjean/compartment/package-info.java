/**
 * Finds and measures the watertight compartments of a surface model. Start at {@link org.bonjean.compartment.HealedModel}.
 *
 * <p>Topology comes from a coarse mesh, and numbers from the true surfaces. Each stage is a package, which uses only those
 * before it: {@code tile}, {@code gap}, {@code complete}, {@code heal}, {@code measure}, {@code divide}, {@code leak} and
 * {@code result}. This package holds the classes for callers, and puts the stages in order.
 */
@NullMarked
package org.bonjean.compartment;

import org.jspecify.annotations.NullMarked;
