package org.bonjean.app.workbench.shape;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javafx.scene.paint.Color;
import org.bonjean.compartment.Source;
import org.bonjean.geometry.brep.Label;

/** Sorts surfaces into the layers that the user sees. */
final class Layers {
    private final Map<Key, Skin.Builder> skins = new TreeMap<>(Comparator.comparingInt(Key::number).thenComparing(Key::name));
    private final Map<Key, Color> colours = new HashMap<>();
    private final Map<Source, Skin.Builder> known = new HashMap<>();

    private record Key(int number, String name) {}

    Skin.Builder of(Source source) {
        return known.computeIfAbsent(source, unused -> {
            Key key = key(source);
            int rgb = source.label().colour();
            colours.putIfAbsent(key, rgb == Label.NO_COLOUR
                    ? Palette.STEEL
                    : Color.rgb(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff).interpolate(Palette.STEEL, 0.5));
            return skins.computeIfAbsent(key, absent -> new Skin.Builder());
        });
    }

    List<ShipShapes.Layer> build() {
        return skins.entrySet().stream()
                .map(entry -> new ShipShapes.Layer(entry.getKey().name, colours.getOrDefault(entry.getKey(), Palette.STEEL), entry.getValue().build()))
                .toList();
    }

    private static Key key(Source source) {
        Label label = source.label();
        return switch (source.origin()) {
            case MODEL, MIRRORED -> new Key(label.layer(), label.layerName().isBlank() ? "Layer " + label.layer() : label.layerName());
            case CLOSURE -> new Key(Integer.MAX_VALUE, "Added closures");
            case PARTITION -> new Key(Integer.MAX_VALUE, "Added planes");
        };
    }
}
