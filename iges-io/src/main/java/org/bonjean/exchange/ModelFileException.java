package org.bonjean.exchange;

import java.io.IOException;

/** A model file cannot be read. The message names the file, the place and the cause, and is meant for the user. */
public final class ModelFileException extends IOException {
    private static final long serialVersionUID = 1;

    public ModelFileException(String file, String cause) {
        super(file + ": " + cause);
    }
}
