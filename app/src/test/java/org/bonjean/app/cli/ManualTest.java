package org.bonjean.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Follows each page of the manual from the top, in a folder that holds only the samples. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|#.*|\\S+");
    private static final Pattern FILE = Pattern.compile("[\\w./-]+\\.[a-z]{3,}");

    @TempDir
    Path folder;

    @BeforeEach
    void copySamples() throws IOException {
        Path samples = Files.createDirectory(folder.resolve("samples"));
        for (Path sample : filesIn("samples")) {
            Files.copy(sample, samples.resolve(sample.getFileName()));
        }
    }

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (String place : List.of(".", "docs", "samples")) {
            for (Path file : filesIn(place)) {
                if (file.toString().endsWith(".md") && !commands(file).isEmpty()) {
                    pages.add(file);
                }
            }
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsSucceed(Path page) throws IOException {
        for (String command : commands(page)) {
            List<String> words = arguments(command);
            if (!opensWindow(words)) {
                Result result = Result.of(words);
                assertThat(result.exit()).as("%s%n%s", command, result.err()).isZero();
            }
        }
    }

    @Test
    void theLibraryExamplePrintsWhatItsPageSays() throws IOException, ReflectiveOperationException {
        Path page = ROOT.resolve("docs/library.md");
        Path source = Files.write(folder.resolve("Volumes.java"), fenced(page, "java"));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()))
                .isZero();
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream console = System.out;
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, ManualTest.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            String[] arguments = {folder.resolve("samples/submersible.igs").toString()};
            loader.loadClass("Volumes").getMethod("main", String[].class).invoke(null, (Object) arguments);
        } finally {
            System.setOut(console);
        }
        assertThat(printed.toString(UTF_8).lines()).last().isIn(fenced(page, "text"));
    }

    private static List<Path> filesIn(String place) throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve(place))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static List<String> commands(Path page) throws IOException {
        return fenced(page, "sh").stream()
                .filter(line -> line.startsWith("./bonjean"))
                .toList();
    }

    /** The lines of a page's code blocks in one language, with continued lines joined. */
    private static List<String> fenced(Path page, String language) throws IOException {
        return Pattern.compile("^```" + language + "\\R(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(page))
                .results()
                .flatMap(block -> block.group(1).replaceAll("\\\\\\R", " ").lines())
                .toList();
    }

    /** Splits a line as a shell would. Java cannot change its working folder, so file names are made absolute. */
    private List<String> arguments(String command) {
        List<String> words = new ArrayList<>();
        WORD.matcher(command)
                .results()
                .skip(1)
                .filter(match -> !match.group().startsWith("#"))
                .forEach(match -> {
                    String word = match.group().replaceAll("^['\"]|['\"]$", "");
                    boolean isFolder =
                            !words.isEmpty() && words.get(words.size() - 1).equals("--stl");
                    words.add(
                            isFolder || FILE.matcher(word).matches()
                                    ? folder.resolve(word).toString()
                                    : word);
                });
        return words;
    }

    private boolean opensWindow(List<String> words) {
        return words.isEmpty() || words.get(0).equals("view") || words.get(0).startsWith(folder.toString());
    }
}
