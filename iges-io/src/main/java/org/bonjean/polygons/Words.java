package org.bonjean.polygons;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.StringJoiner;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.exchange.Names;
import org.bonjean.geometry.text.Decimals;
import org.bonjean.geometry.text.Text;

/** Reads a text word by word, past comments that start with #, and knows the line that it is on. */
final class Words {
    private final String file;
    private final byte[] text;
    private final boolean vrml;
    private int start;
    private int end;
    private int line = 1;

    /** In VRML, brackets and quoted strings are words, and commas are blanks. In OBJ, a line's end is a word. */
    Words(String file, byte[] text, boolean vrml) {
        this.file = file;
        this.text = Text.withPlainSpaces(text);
        this.vrml = vrml;
    }

    /** Moves to the next word; false at the end of the text. */
    boolean next() {
        for (int i = start; i < end; i++) {
            line += endsLine(i) ? 1 : 0;
        }
        start = end;
        skipBlanks();
        end = Math.min(text.length, start + 1);
        if (vrml && is('"')) {
            while (end < text.length && text[end] != '"') {
                end += text[end] == '\\' ? 2 : 1;
            }
            end = Math.min(text.length, end + 1);
        } else if (start < text.length && !standsAlone(start)) {
            while (end < text.length && !isBlank(end) && !standsAlone(end) && text[end] != '#') {
                end++;
            }
        }
        return start < text.length;
    }

    /** Moves to the next word of an OBJ line; false at the line's end. */
    boolean nextOnLine() {
        return next() && !atLineEnd();
    }

    boolean atLineEnd() {
        return start >= text.length || endsLine(start);
    }

    /** Whether the word starts with a character. */
    boolean is(char first) {
        return start < text.length && text[start] == first;
    }

    String word() {
        return new String(text, start, end - start, StandardCharsets.ISO_8859_1);
    }

    /** The word in the encoding that it seems to have. */
    String name() {
        return Names.decode(Arrays.copyOfRange(text, start, end));
    }

    /** Moves to the end of an OBJ line, and gives the words on the way as a name. */
    String restOfLine() {
        StringJoiner name = new StringJoiner(" ");
        while (nextOnLine()) {
            name.add(name());
        }
        return name.toString();
    }

    String excerpt() {
        return Text.excerpt(text, start, end);
    }

    boolean looksNumeric() {
        return is('-') || is('+') || is('.') || (start < text.length && text[start] >= '0' && text[start] <= '9');
    }

    /** The word as a number; in OBJ, its part before any slash. */
    double number() throws ModelFileException {
        int stop = start;
        while (stop < end && text[stop] != '/') {
            stop++;
        }
        double number = Decimals.parse(text, start, stop);
        if (Double.isNaN(number)) {
            throw fault(excerpt() + " is not a number");
        }
        return number;
    }

    int line() {
        return line;
    }

    ModelFileException fault(String cause) {
        return new ModelFileException(file, "line " + line + ": " + cause);
    }

    private void skipBlanks() {
        boolean comment = false;
        boolean continued = false;
        for (; start < text.length; start++) {
            if (endsLine(start)) {
                if (!vrml && !continued) {
                    return;
                }
                line++;
                comment = false;
                continued = false;
            } else if (!comment) {
                comment = text[start] == '#';
                continued = text[start] == '\\' || (continued && isBlank(start));
                if (!comment && !isBlank(start)) {
                    return;
                }
            }
        }
    }

    private boolean endsLine(int at) {
        return text[at] == '\n' || (text[at] == '\r' && (at + 1 == text.length || text[at + 1] != '\n'));
    }

    private boolean isBlank(int at) {
        return (text[at] & 0xff) <= ' ' || text[at] == (vrml ? ',' : '\\');
    }

    private boolean standsAlone(int at) {
        return vrml ? "{}[]\"".indexOf(text[at]) >= 0 : endsLine(at);
    }
}
