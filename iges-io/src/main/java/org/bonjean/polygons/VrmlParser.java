package org.bonjean.polygons;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.bonjean.exchange.BodyNames;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.geometry.support.DoubleList;

/** Turns VRML text into nodes, knowing its syntax but none of its node types. */
final class VrmlParser {
    private static final int DEEPEST = 200;
    private static final Map<String, Integer> PLACING_FIELDS = Map.of(
            "translation",
            3,
            "center",
            3,
            "scaleFactor",
            3,
            "scale",
            3,
            "rotation",
            4,
            "scaleOrientation",
            4,
            "matrix",
            16);
    private static final Set<String> KEPT_FIELDS = Set.of("point", "coordIndex", "whichChoice", "whichChild");

    private final Words words;
    private final Map<String, VrmlNode> named = new HashMap<>();
    private final Set<String> prototypes = new HashSet<>();

    VrmlParser(String file, byte[] text) {
        words = new Words(file, text, true);
    }

    /** The whole file as one group. */
    VrmlNode parse() throws ModelFileException {
        return body("Group", "", 0);
    }

    /** Whether the file itself defines a type of node that holds polygons, or refers to one elsewhere. */
    boolean isPrototype(String type) {
        return prototypes.contains(type);
    }

    private VrmlNode body(String type, String ownName, int depth) throws ModelFileException {
        if (depth > DEEPEST) {
            throw words.fault("nodes are nested more than " + DEEPEST + " deep");
        }
        VrmlNode node = new VrmlNode(type, BodyNames.of(ownName), words.line(), new HashMap<>(), new ArrayList<>());
        String last = "";
        String name = "";
        while (words.next()) {
            if (words.is('}') && depth > 0) {
                return checked(node);
            } else if (words.is('}')) {
                throw words.fault("this } closes nothing");
            } else if (words.is('{')) {
                VrmlNode child = body(last, name, depth + 1);
                named.put(name, child);
                node.children().add(child);
                name = "";
            } else if (words.looksNumeric()) {
                if (KEPT_FIELDS.contains(last) || PLACING_FIELDS.containsKey(last)) {
                    node.fields()
                            .computeIfAbsent(last, unused -> new DoubleList())
                            .add(words.number());
                }
            } else if (!words.is('[') && !words.is(']')) {
                if (last.equals("point") && words.word().matches("(?i)nan|inf.*")) {
                    throw words.fault("a coordinate is not a number");
                }
                last = words.word();
                switch (last) {
                    case "DEF" -> name = nextWord();
                    case "USE" -> node.children().add(used(nextWord()));
                    case "PROTO", "EXTERNPROTO" -> skipPrototype(last.equals("PROTO"));
                    default -> {}
                }
            }
        }
        if (depth > 0) {
            throw words.fault("the file ends inside the " + type + " of line " + node.line() + "; it is cut short");
        }
        return node;
    }

    private VrmlNode checked(VrmlNode node) throws ModelFileException {
        if (VrmlReader.PLACING.contains(node.type())) {
            for (Map.Entry<String, Integer> field : new TreeMap<>(PLACING_FIELDS).entrySet()) {
                int count = node.numbers(field.getKey()).length;
                if (count != 0 && count != field.getValue()) {
                    throw words.fault("the " + field.getKey() + " of line " + node.line() + " needs " + field.getValue()
                            + " numbers, but has " + count);
                }
            }
        }
        return node;
    }

    private String nextWord() throws ModelFileException {
        if (!words.next()) {
            throw words.fault("the file is cut short");
        }
        return words.name();
    }

    private VrmlNode used(String name) throws ModelFileException {
        VrmlNode node = named.get(name);
        if (node == null) {
            throw words.fault("USE names " + name + ", which no DEF before it defines");
        }
        return node;
    }

    private void skipPrototype(boolean hasBody) throws ModelFileException {
        String name = nextWord();
        boolean shapes = !hasBody;
        for (int parts = hasBody ? 2 : 1, open = 0; parts > 0; ) {
            String word = nextWord();
            shapes |= word.equals("Shape") || word.equals("children") || prototypes.contains(word);
            open += words.is('[') || words.is('{') ? 1 : 0;
            if ((words.is(']') || words.is('}')) && --open == 0) {
                parts--;
            }
        }
        if (shapes) {
            prototypes.add(name);
        }
    }
}
