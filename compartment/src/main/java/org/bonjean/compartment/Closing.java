package org.bonjean.compartment;

/** Whether a half hull is mirrored, and an open deck or transom closed. */
public enum Closing {
    AUTO,
    NONE
}
