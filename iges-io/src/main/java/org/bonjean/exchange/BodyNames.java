package org.bonjean.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells the names that people give to solids and meshes from the text that exporters put in their place. */
public final class BodyNames {
    /** A name with one of these in it tells where the file came from. */
    private static final List<String> EXPORTER_PHRASES = List.of(
            "exported",
            "exporter",
            "translator",
            "generated",
            "created by",
            "created with",
            "written by",
            "produced by",
            "converted",
            "stl file",
            "=>",
            "cascade",
            "bonjean",
            "catia",
            "solidworks",
            "rhinoceros",
            "freecad",
            "openscad",
            "blender",
            "meshlab",
            "meshmixer",
            "visualization toolkit",
            "netfabb",
            "gmsh",
            "autocad",
            "autodesk",
            "sketchup",
            "maxsurf",
            "delftship",
            "numpy-stl");

    /** A name of these words alone, with or without numbers, tells only what kind of thing it stands on. */
    private static final Set<String> KIND_WORDS = Set.of(
            "ascii",
            "assembly",
            "binary",
            "block",
            "body",
            "brep",
            "component",
            "compound",
            "cube",
            "default",
            "defaultobject",
            "extrude",
            "extrusion",
            "face",
            "faces",
            "geometry",
            "group",
            "ifs",
            "indexedfaceset",
            "instance",
            "manifold",
            "mesh",
            "model",
            "msbo",
            "name",
            "node",
            "noname",
            "none",
            "null",
            "ob",
            "obj",
            "object",
            "off",
            "part",
            "partbody",
            "patch",
            "polysurface",
            "product",
            "root",
            "scene",
            "shape",
            "shell",
            "solid",
            "solidi",
            "stl",
            "subfig",
            "subfigure",
            "surface",
            "transform",
            "unknown",
            "unnamed",
            "untitled",
            "vcg",
            "zone");

    private static final Set<String> MODEL_EXTENSIONS =
            Set.of("stl", "obj", "wrl", "igs", "iges", "stp", "step", "3dm", "prt", "sldprt", "catpart", "ipt");

    private BodyNames() {}

    /** The name in a file's text for a body, or empty if no person chose it. A path gives its last part. */
    public static String of(String text) {
        String name = withoutPath(text.replace('"', ' ').strip());
        String lower = name.toLowerCase(Locale.ROOT);
        for (String phrase : EXPORTER_PHRASES) {
            if (lower.contains(phrase)) {
                return "";
            }
        }
        return saysOnlyItsKind(lower) ? "" : name;
    }

    private static String withoutPath(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0 || !MODEL_EXTENSIONS.contains(name.substring(dot + 1).toLowerCase(Locale.ROOT))) {
            return name;
        }
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1, dot);
    }

    /** A bare number is a name, since tanks are often known by theirs. */
    private static boolean saysOnlyItsKind(String name) {
        boolean hasWord = false;
        boolean hasDigit = false;
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            char next = at < name.length() ? name.charAt(at) : ' ';
            if (!Character.isLetter(next)) {
                if (at > start && !KIND_WORDS.contains(name.substring(start, at))) {
                    return false;
                }
                hasWord |= at > start;
                hasDigit |= next >= '1' && next <= '9';
                start = at + 1;
            }
        }
        return hasWord || !hasDigit;
    }
}
