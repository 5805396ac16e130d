package org.bonjean.app.workbench.shape;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.scene.paint.Color;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.brep.Label;

/** Sorts surfaces into the layers that the user sees. */
final class Layers {
    private final Map<Key, Skin.Builder> skins =
            new TreeMap<>(Comparator.comparingInt(Key::number).thenComparing(Key::name));
    private final Map<Key, Color> colours = new HashMap<>();
    private final Map<Source, Skin.Builder> known = new HashMap<>();

    private record Key(int number, String name) {}

    Skin.Builder of(Source source) {
        return known.computeIfAbsent(source, unused -> {
            Key key = key(source);
            int rgb = source.label().colour();
            colours.putIfAbsent(key, rgb == Label.NO_COLOUR ? Palette.STEEL : tint(rgb));
            return skins.computeIfAbsent(key, absent -> new Skin.Builder());
        });
    }

    List<ShipShapes.Layer> build() {
        return skins.entrySet().stream()
                .map(entry -> new ShipShapes.Layer(
                        entry.getKey().name,
                        colours.getOrDefault(entry.getKey(), Palette.STEEL),
                        entry.getValue().build()))
                .toList();
    }

    /** Files colour their wires, often black or pure red. Such a colour would drown a surface's shading. */
    private static Color tint(int rgb) {
        Color given = Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
        return Palette.STEEL.interpolate(
                Color.hsb(given.getHue(), given.getSaturation(), 0.85), 0.5 * given.getSaturation());
    }

    private static Key key(Source source) {
        Label label = source.label();
        return switch (source.origin()) {
            case MODEL, MIRRORED ->
                new Key(label.layer(), label.layerName().isBlank() ? "Layer " + label.layer() : label.layerName());
            case CLOSURE -> new Key(Integer.MAX_VALUE, "Added closures");
            case PARTITION -> new Key(Integer.MAX_VALUE, "Added planes");
        };
    }
}
