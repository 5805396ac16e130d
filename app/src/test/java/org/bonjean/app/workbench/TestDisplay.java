package org.bonjean.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.Function;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.junit.jupiter.api.Assumptions;

/** Sees to it that there is a display: the desktop's, or else an Xvfb that ends with this JVM. */
final class TestDisplay {
    // The shell waits on its input, which closes however the JVM ends.
    private static final String SERVER =
            "Xvfb -displayfd 1 -screen 0 1366x768x24 -nolisten tcp -noreset & exec >&-; read _; kill $!";

    private static Process server;
    private static String name = Objects.requireNonNullElse(System.getenv("DISPLAY"), "");

    private TestDisplay() {}

    /** Returns the display's name. Without a display the test is skipped, but in CI it fails. */
    static synchronized String require() throws IOException {
        boolean needsX = System.getProperty("os.name").startsWith("Linux");
        if (needsX && name.isEmpty() && server == null) {
            start();
        }
        if (needsX && name.isEmpty()) {
            String reason =
                    "The window tests need a display or Xvfb (Debian: apt-get install xvfb libgl1-mesa-dri libgtk-3-0).";
            assertThat(System.getenv("CI")).withFailMessage(reason).isNullOrEmpty();
            System.err.println("Skipped. " + reason);
            Assumptions.abort(reason);
        }
        return name;
    }

    private static void start() throws IOException {
        server = new ProcessBuilder("/bin/sh", "-c", SERVER)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader(StandardCharsets.US_ASCII).readLine();
        if (number != null) {
            name = ":" + number.strip();
            // GTK reads the process's own environment, which Java cannot change.
            Function.getFunction("c", "setenv").invokeInt(new Object[] {"DISPLAY", name, 1});
        }
    }
}
