package org.bonjean.app.workbench.model;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Puts messages, which are written for the command line too, in the words of the window. */
public final class Wording {
    private static final Pattern FLAG = Pattern.compile("(?<![^ (])--[a-z][a-z-]*");
    private static final Map<String, String> FIELDS_BY_FLAG = Map.of(
            "--unit",
            "“Unit”",
            "--scale",
            "“Scale”",
            "--axes",
            "“Axes”",
            "--accuracy",
            "“Accuracy”",
            "--gap",
            "“Gap”",
            "--hidden",
            "a tick in the Import panel",
            "--lpp",
            "“Lpp”",
            "--waterline-spacing",
            "“Waterlines”",
            "--stations",
            "“Stations”",
            "--from-bow",
            "“From the bow”");

    private Wording() {}

    /** A message as a sentence that names fields and panels. One that starts with a file's name keeps its case. */
    public static String sentence(String message) {
        String text = FLAG.matcher(message.replaceAll("--gap ([\\d.e-]*\\d)", "a gap tolerance of $1 m")
                        .replaceAll("--axes=(\\S+)", "the axes $1")
                        .replace("--mirror yes", "“Mirror: always”")
                        .replace("--mirror no", "“Mirror: never”")
                        .replaceAll(", as with --frames \\S+", " in the Planes panel"))
                .replaceAll(flag -> FIELDS_BY_FLAG.getOrDefault(flag.group(), flag.group()))
                .replace("'bonjean check'", "the Findings panel")
                .replace("'bonjean info'", "the File info panel")
                .replace("'bonjean loft'", "the Loft panel")
                .replaceAll("(?<=\\d m)2\\b", "²")
                .replaceAll("(?<=\\d m)3\\b", "³");
        return (text.matches("(?s)[a-z]+ .*") ? capital(text) : text) + (text.endsWith(".") ? "" : ".");
    }

    /** "NEAR_MISS" and "near_miss" as "Near miss". */
    public static String title(String word) {
        return capital(word.toLowerCase(Locale.ROOT).replace('_', ' '));
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** A layer's name, or else its number. */
    public static String layer(int number, String name) {
        return name.isBlank() ? "Layer " + number : name;
    }

    private static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
