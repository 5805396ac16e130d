package org.bonjean.compartment.complex;

/**
 * The plating that faces a compartment, in square metres.
 *
 * @param total its walls, and both sides of its stiffeners
 * @param shell the part of the total that has the sea behind it
 * @param stiffeners the part of the total that has the compartment itself behind it
 */
public record PaintedArea(int compartment, double total, double shell, double stiffeners) {}
