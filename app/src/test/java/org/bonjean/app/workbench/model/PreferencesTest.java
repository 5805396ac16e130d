package org.bonjean.app.workbench.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bonjean.geometry.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @TempDir
    private Path folder;

    @Test
    void recentFilesComeBackNewestFirstAndOnce() {
        Path file = folder.resolve("new").resolve("workbench.properties");
        List<Path> hull = List.of(folder.resolve("hull = 1.igs"), folder.resolve("decks.igs"));
        List<Path> project = List.of(folder.resolve("ship.bonjean"));
        Stream.of(hull, project, hull).forEach(files -> Preferences.in(file).addRecent(files));
        assertThat(Preferences.in(file).recent()).containsExactly(hull, project);
    }

    @Test
    void damageIsTakenAsNoValue() throws IOException {
        Interval sizes = new Interval(500, 5000);
        Path file = Files.writeString(folder.resolve("workbench.properties"), "width=wide\nheight=-3\nrecent.0=a\0b\n");
        assertThat(Preferences.in(file).number("width", sizes, 1440)).isEqualTo(1440);
        assertThat(Preferences.in(file).number("height", sizes, 900)).isEqualTo(900);
        assertThat(Preferences.in(file).recent()).isEmpty();
        assertThat(Preferences.in(Files.writeString(file, "width=\\uZZ")).text("width", "none"))
                .isEqualTo("none");
    }
}
