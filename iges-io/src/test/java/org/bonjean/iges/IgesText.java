package org.bonjean.iges;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.bonjean.exchange.ModelFile;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.formats.ModelFiles;
import org.bonjean.geometry.Monitor;

/** Types an IGES file entity by entity, independently of the writer. */
final class IgesText {
    private final List<Item> items = new ArrayList<>();
    private String scaleAndUnit = "1.,6,1HM";

    /** An entity; as a parameter of another it stands for its pointer. */
    static final class Item {
        private final int pointer;
        private final int type;
        private String parameters;
        private int form;
        private int matrix;
        private int level;
        private int colour;
        private String status = "00000000";

        private Item(int pointer, int type, String parameters) {
            this.pointer = pointer;
            this.type = type;
            this.parameters = parameters;
        }

        Item form(int number) {
            form = number;
            return this;
        }

        Item matrix(Item item) {
            matrix = item.pointer;
            return this;
        }

        Item level(int number) {
            level = number;
            return this;
        }

        Item colour(Item item) {
            colour = -item.pointer;
            return this;
        }

        Item status(String digits) {
            status = digits;
            return this;
        }

        @Override
        public String toString() {
            return Integer.toString(pointer);
        }
    }

    static ModelFile read(byte[] bytes, ReadOptions options) throws ModelFileException {
        return ModelFiles.read("test.igs", bytes, options, Monitor.SILENT);
    }

    IgesText unit(String fields) {
        scaleAndUnit = fields;
        return this;
    }

    Item add(int type, Object... parameters) {
        String joined = Arrays.stream(parameters).map(String::valueOf).collect(Collectors.joining(","));
        items.add(new Item(2 * items.size() + 1, type, joined));
        return items.get(items.size() - 1);
    }

    /** The square of side 2 in the plane z = 0, over the unit square, with any further parameters. */
    Item square(String more) {
        return add(128, "1,1,1,1,0,0,1,0,0,0.,0.,1.,1.,0.,0.,1.,1.,1.,1.,1.,1.,0,0,0,2,0,0,0,2,0,2,2,0." + more);
    }

    Item circle(double x, double y, double z, double radius) {
        return add(100, z, x, y, x + radius, y, x + radius, y);
    }

    /** The closed polygon through x, y pairs. */
    Item polygon(double... pairs) {
        String corners = Arrays.stream(pairs).mapToObj(String::valueOf).collect(Collectors.joining(","));
        return add(106, 1, pairs.length / 2, 0, corners).form(63);
    }

    void changeParameter(Random random, String value) {
        Item item = items.get(random.nextInt(items.size()));
        String[] fields = item.parameters.split(",", -1);
        fields[random.nextInt(fields.length)] = value;
        item.parameters = String.join(",", fields);
    }

    ModelFile read() throws ModelFileException {
        return read(bytes(), ReadOptions.DEFAULT);
    }

    byte[] bytes() {
        return toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public String toString() {
        List<String> directory = new ArrayList<>();
        List<String> parameters = new ArrayList<>();
        for (Item item : items) {
            int first = parameters.size() + 1;
            String record = item.type + "," + item.parameters + ";";
            for (int at = 0; at < record.length(); at += 64) {
                String data = record.substring(at, Math.min(record.length(), at + 64));
                parameters.add(format("%-64s%8d", data, item.pointer));
            }
            directory.add(format(
                    "%8d%8d%16s%8d%8s%8d%8s%s", item.type, first, "", item.level, "", item.matrix, "", item.status));
            directory.add(
                    format("%8d%8s%8d%8d%8d", item.type, "", item.colour, parameters.size() + 1 - first, item.form));
        }
        return section('S', List.of("A test"))
                + section('G', List.of("1H,,1H;,,,4HTest,,32,38,6,308,15,," + scaleAndUnit + ",1,1.,,1E-6,,,,11;"))
                + section('D', directory)
                + section('P', parameters)
                + section('T', List.of(format("S%7dG%7dD%7dP%7d", 1, 1, directory.size(), parameters.size())));
    }

    private static String section(char letter, List<String> lines) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            text.append(format("%-72s%c%7d\n", lines.get(i), letter, i + 1));
        }
        return text.toString();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
