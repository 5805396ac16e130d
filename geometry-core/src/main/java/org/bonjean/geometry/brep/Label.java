package org.bonjean.geometry.brep;

/**
 * What a file says about a face besides its shape.
 *
 * @param name the face's name, or empty
 * @param layer the layer's number, or 0
 * @param layerName the layer's name, or empty
 * @param colour 0xRRGGBB, or {@link #NO_COLOUR}
 */
public record Label(String name, int layer, String layerName, int colour) {
    public static final int NO_COLOUR = -1;

    public static Label named(String name) {
        return new Label(name, 0, "", NO_COLOUR);
    }
}
