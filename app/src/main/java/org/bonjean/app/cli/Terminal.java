package org.bonjean.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.bonjean.geometry.Monitor;

/** Where a command speaks. The result alone goes to standard output, and all else to standard error. */
public final class Terminal {
    private final PrintWriter out;
    private final PrintWriter err;
    private final ProgressBar progress;

    Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err);
        this.progress = new ProgressBar(this.err, interactive, System::nanoTime);
    }

    /** The process's own streams, in UTF-8. The launcher tells whether standard error is a terminal. */
    public static Terminal system() {
        return new Terminal(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8),
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8),
                Boolean.getBoolean("bonjean.terminal"));
    }

    /** Shows a bar once the work has taken long enough to need one. */
    Monitor monitor() {
        return progress;
    }

    void result(String text) {
        progress.erase();
        out.print(text);
        out.flush();
    }

    /** Tells what was assumed or done. */
    void note(String sentence) {
        say("note: " + sentence);
    }

    void debug(String line) {
        say("debug: " + line);
    }

    void warning(String sentence) {
        say("warning: " + sentence);
    }

    void error(String sentence) {
        say("error: " + sentence);
    }

    void say(String line) {
        progress.erase();
        err.print(line + "\n");
        err.flush();
    }

    /** Whether some of the result could not be written, as on a full disk. */
    boolean lostOutput() {
        return out.checkError();
    }
}
