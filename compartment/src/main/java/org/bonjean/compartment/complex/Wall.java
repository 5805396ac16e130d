package org.bonjean.compartment.complex;

/**
 * All the plating between two spaces.
 *
 * @param a a compartment's id
 * @param b the other compartment's id, or {@link Plating#OUTSIDE} for the sea
 */
public record Wall(int a, int b, double area) {}
