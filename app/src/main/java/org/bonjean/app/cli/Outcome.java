package org.bonjean.app.cli;

/** How a command ended. */
enum Outcome {
    COMPLETE(0),
    /** A result was printed, but something is missing from it or wrong with the model. */
    INCOMPLETE(1),
    /** Wrong usage or unreadable input. */
    REFUSED(2);

    private final int exitCode;

    Outcome(int exitCode) {
        this.exitCode = exitCode;
    }

    static Outcome of(boolean complete) {
        return complete ? COMPLETE : INCOMPLETE;
    }

    int exitCode() {
        return exitCode;
    }
}
