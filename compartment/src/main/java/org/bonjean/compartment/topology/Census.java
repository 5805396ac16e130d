package org.bonjean.compartment.topology;

/**
 * The numbers in the Euler-Poincaré formula.
 *
 * @param holes the loops of all faces beyond each one's first
 * @param cycles the independent closed paths that no plating spans
 * @param regions the enclosed spaces, without the sea
 */
public record Census(int vertices, int edges, int faces, int holes, int shells, int cycles, int regions) {
    /** Whether v - e + f - l = S - C + R. */
    boolean isBalanced() {
        return vertices - edges + faces - holes == shells - cycles + regions;
    }
}
