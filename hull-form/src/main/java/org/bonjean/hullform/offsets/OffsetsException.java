package org.bonjean.hullform.offsets;

/** The input makes no hull, or is ambiguous. The message is for the user, and names the cell or the missing option. */
public final class OffsetsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public OffsetsException(String message) {
        super(message);
    }
}
