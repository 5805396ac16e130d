package org.bonjean.geometry.brep;

/**
 * What a file says about a face besides its shape.
 *
 * @param name the face's name, or empty
 * @param layer the layer's number, or 0
 * @param layerName the layer's name, or empty
 * @param colour 0xRRGGBB, or {@link #NO_COLOUR}
 * @param body the name that a person gave to the solid, shell, group or mesh that the face belongs to, or empty
 * @param file the name of the file that the face was read from, without its folders; empty for a face built in code
 */
public record Label(String name, int layer, String layerName, int colour, String body, String file) {
    public static final int NO_COLOUR = -1;

    /** A label of no body and no file. */
    public Label(String name, int layer, String layerName, int colour) {
        this(name, layer, layerName, colour, "", "");
    }

    public static Label named(String name) {
        return new Label(name, 0, "", NO_COLOUR);
    }

    public Label withName(String other) {
        return new Label(other, layer, layerName, colour, body, file);
    }

    public Label withBody(String other) {
        return new Label(name, layer, layerName, colour, other, file);
    }

    public Label withFile(String other) {
        return new Label(name, layer, layerName, colour, body, other);
    }
}
