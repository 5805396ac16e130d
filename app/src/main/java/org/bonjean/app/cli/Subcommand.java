package org.bonjean.app.cli;

import java.io.IOException;

/**
 * A command. To refuse its input, it throws an {@link IOException} or an {@link IllegalArgumentException} whose message
 * is meant for the user.
 */
interface Subcommand {
    Outcome run(Terminal terminal) throws IOException;
}
