package org.bonjean.compartment;

/** Whether the other side is added to a model. */
public enum Mirroring {
    /** If the model is recognised as half a hull, and {@link Closing#AUTO} is chosen. */
    AUTO,
    /** Always, as for one hull of a catamaran. */
    YES,
    NO
}
