package org.bonjean.app.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a table whose cells are parted by spaces. Where the columns line up, a gap in one is an empty cell. */
final class SpacedColumns {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[^\\s\\u00a0]+");
    private static final Pattern NUMBER = Pattern.compile("[-+\\u2212]?[.,]?\\d[-+\\d.,eE]*");

    private static final Pattern SPACE_IN_A_NAME = Pattern.compile("(?<=\\p{L}{2}) (?=\\p{L})");

    private SpacedColumns() {}

    /** Whether a line holds more numbers than a title would. */
    static boolean isData(String line) {
        List<MatchResult> words = words(line);
        long numbers = words.stream()
                .filter(word -> NUMBER.matcher(word.group()).matches())
                .count();
        return numbers >= 2 && 2 * numbers >= words.size();
    }

    static List<List<String>> split(List<String> lines) {
        List<String> filled = lines.stream().filter(line -> !line.isBlank()).toList();
        List<String> data = filled.stream().filter(SpacedColumns::isData).toList();
        List<Integer> starts =
                columnStarts(data.isEmpty() ? filled.subList(Math.min(1, filled.size()), filled.size()) : data);
        boolean aligned = starts.size() > 1
                && filled.stream().anyMatch(line -> line.strip().contains("  "))
                && data.stream().allMatch(line -> fits(line, starts));
        return lines.stream()
                .map(line -> aligned && fits(line, starts)
                        ? place(line, starts)
                        : words(line).stream().map(SpacedColumns::text).toList())
                .toList();
    }

    /** For each column, the middle of the strip to its left that is blank in every line. */
    private static List<Integer> columnStarts(List<String> lines) {
        BitSet inked = new BitSet();
        for (String line : lines) {
            words(line).forEach(word -> inked.set(word.start(), word.end()));
            SPACE_IN_A_NAME.matcher(line).results().forEach(space -> inked.set(space.start()));
        }
        List<Integer> starts = new ArrayList<>();
        int end = 0;
        for (int start = inked.nextSetBit(0); start >= 0; start = inked.nextSetBit(end)) {
            starts.add(end == 0 ? 0 : (end + start) / 2);
            end = inked.nextClearBit(start);
        }
        return starts;
    }

    /** Whether no two numbers fall in the same column. */
    private static boolean fits(String line, List<Integer> starts) {
        Set<Integer> taken = new HashSet<>();
        return words(line).stream()
                .filter(word -> NUMBER.matcher(word.group()).matches())
                .allMatch(word -> taken.add(column(word, starts)));
    }

    private static List<String> place(String line, List<Integer> starts) {
        List<String> cells = new ArrayList<>(Collections.nCopies(starts.size(), ""));
        for (MatchResult word : words(line)) {
            int column = column(word, starts);
            cells.set(column, cells.get(column) + " " + text(word));
        }
        return cells;
    }

    private static int column(MatchResult word, List<Integer> starts) {
        int found = Collections.binarySearch(starts, (word.start() + word.end() - 1) / 2);
        return found >= 0 ? found : -found - 2;
    }

    private static List<MatchResult> words(String line) {
        return WORD.matcher(line).results().toList();
    }

    private static String text(MatchResult word) {
        String text = word.group();
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }
}
