package org.bonjean.iges;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;

/** Lays entities out in the fixed columns of IGES. */
final class RecordWriter {
    private static final int PARAMETER_COLUMNS = 64;

    private final Section directory = new Section('D');
    private final Section parameters = new Section('P');

    /** The status field: visible, and independent geometry unless the name says otherwise. */
    enum Status {
        INDEPENDENT("00000000"),
        DEPENDENT("00010000"),
        PARAMETRIC("00010500"),
        DEFINITION("00000200");

        private final String digits;

        Status(String digits) {
            this.digits = digits;
        }
    }

    /** The directory fields that say how an entity is shown. A negative colour points to a definition. */
    record Entry(Status status, int form, int level, int colour) {
        static Entry of(Status status) {
            return new Entry(status, 0, 0, 0);
        }
    }

    /** The fields of one record, in order. */
    static final class Values {
        private final List<String> fields = new ArrayList<>();

        Values integers(int... values) {
            for (int value : values) {
                fields.add(Integer.toString(value));
            }
            return this;
        }

        /** Written with as many digits as it takes to read back the same double. */
        Values reals(double... values) {
            for (double value : values) {
                String text = Double.toString(value + 0.0);
                fields.add(text.endsWith(".0") ? text.substring(0, text.length() - 1) : text);
            }
            return this;
        }

        Values point(Vec3 point) {
            return reals(point.x(), point.y(), point.z());
        }

        /** Written as UTF-8, one char of the field for each byte, since lengths and columns count bytes. */
        Values texts(String... values) {
            for (String value : values) {
                byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
                for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = bytes[i] >= 0 && bytes[i] < ' ' ? (byte) ' ' : bytes[i];
                }
                fields.add(
                        bytes.length == 0 ? "" : bytes.length + "H" + new String(bytes, StandardCharsets.ISO_8859_1));
            }
            return this;
        }

        /** Only a string that is longer than a line is broken. */
        private List<String> lines(String head, int width) {
            List<String> lines = new ArrayList<>();
            StringBuilder line = new StringBuilder(head);
            for (int i = 0; i < fields.size(); i++) {
                String field = fields.get(i);
                if (line.length() + field.length() >= width && (field.length() < width || line.length() > width - 12)) {
                    lines.add(line.toString());
                    line.setLength(0);
                }
                line.append(field).append(i == fields.size() - 1 ? ';' : ',');
                while (line.length() > width) {
                    lines.add(line.substring(0, width));
                    line.delete(0, width);
                }
            }
            lines.add(line.toString());
            return lines;
        }
    }

    private static final class Section {
        private static final int MOST_LINES = 9_999_999;

        private final char letter;
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private int count;

        Section(char letter) {
            this.letter = letter;
        }

        void add(String data) throws IOException {
            if (count == MOST_LINES) {
                throw new IOException("the model needs more lines than IGES can number");
            }
            count++;
            String line = left(data, Lines.DATA_COLUMNS) + tally() + "\n";
            bytes.writeBytes(line.getBytes(StandardCharsets.ISO_8859_1));
        }

        String tally() {
            return letter + right(count, 7);
        }
    }

    /** Adds an entity and returns the pointer to it. */
    int add(EntityType type, Entry entry, Values values) throws IOException {
        int pointer = directory.count + 1;
        int first = parameters.count + 1;
        for (String line : values.lines(type.number() + ",", PARAMETER_COLUMNS)) {
            parameters.add(left(line, PARAMETER_COLUMNS) + right(pointer, 8));
        }
        directory.add(columns(type.number(), first, 0, 0, entry.level, 0, 0, 0) + entry.status.digits);
        directory.add(columns(type.number(), 0, entry.colour, parameters.count + 1 - first, entry.form));
        return pointer;
    }

    void writeTo(OutputStream out, String comment, Values header) throws IOException {
        Section start = new Section('S');
        start.add(comment);
        Section global = new Section('G');
        for (String line : header.lines("", Lines.DATA_COLUMNS)) {
            global.add(line);
        }
        Section terminate = new Section('T');
        terminate.add(start.tally() + global.tally() + directory.tally() + parameters.tally());
        for (Section section : List.of(start, global, directory, parameters, terminate)) {
            section.bytes.writeTo(out);
        }
        out.flush();
    }

    private static String columns(int... values) {
        StringBuilder line = new StringBuilder();
        for (int value : values) {
            line.append(right(value, 8));
        }
        return line.toString();
    }

    private static String left(String text, int width) {
        return text + " ".repeat(width - text.length());
    }

    private static String right(int value, int width) {
        String digits = Integer.toString(value);
        return " ".repeat(width - digits.length()) + digits;
    }
}
