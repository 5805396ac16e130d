package org.bonjean.app;

import org.bonjean.app.cli.Cli;
import org.bonjean.app.cli.LogProvider;
import org.bonjean.app.cli.Terminal;

/** Starts Bonjean. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        LogProvider.install();
        System.exit(Cli.run(Terminal.system(), arguments));
    }
}
