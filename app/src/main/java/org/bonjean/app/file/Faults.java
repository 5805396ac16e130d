package org.bonjean.app.file;

import java.util.Objects;
import org.bonjean.geometry.GeometryException;
import org.bonjean.geometry.text.Numbers;

/** Puts an exception into words for the user. */
public final class Faults {
    private Faults() {}

    /** Its message, with the flag that helps and the place, if there are any. */
    public static String describe(Throwable fault) {
        String message = FlagHints.addTo(Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        return fault instanceof GeometryException placed
                ? message + " (at " + Numbers.point(placed.place()) + ")"
                : message;
    }
}
