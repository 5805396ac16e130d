package org.bonjean.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What a command line gave, run in this process. */
record Result(int exit, String out, String err) {
    static Result of(List<String> words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Cli.run(new Terminal(out, err, false), words.toArray(String[]::new));
        return new Result(exit, out.toString(), err.toString());
    }

    /** Runs a line whose words are parted by spaces, and in which @ stands for the folder. */
    static Result of(String line, Path folder) {
        return of(Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + "/"))
                .toList());
    }

    /** A column of CSV output, with -1 for an empty cell. */
    double[] column(String name) {
        int at = List.of(out.lines().findFirst().orElseThrow().split(",")).indexOf(name);
        return out.lines()
                .skip(1)
                .map(line -> line.split(",", -1)[at])
                .mapToDouble(cell -> cell.isEmpty() ? -1 : Double.parseDouble(cell))
                .toArray();
    }

    void has(String name, double... values) {
        assertThat(column(name)).as(name).containsExactly(values, within(1e-6));
    }
}
