package org.bonjean.exchange;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a model file. A layer is given by its number, or by its name in any case.
 *
 * @param unit the unit of the file's numbers, overriding its declared unit and model scale; null to trust the file
 * @param hidden whether to take in what the file marks as hidden
 * @param includedLayers the only layers to read; empty for all
 * @param excludedLayers the layers to leave out
 */
public record ReadOptions(
        @Nullable LengthUnit unit, boolean hidden, List<String> includedLayers, List<String> excludedLayers) {
    public static final ReadOptions DEFAULT = new ReadOptions(null, false, List.of(), List.of());

    public ReadOptions {
        includedLayers = List.copyOf(includedLayers);
        excludedLayers = List.copyOf(excludedLayers);
    }

    public ReadOptions withUnit(@Nullable LengthUnit newUnit) {
        return new ReadOptions(newUnit, hidden, includedLayers, excludedLayers);
    }

    public ReadOptions withHidden(boolean takeIn) {
        return new ReadOptions(unit, takeIn, includedLayers, excludedLayers);
    }

    public ReadOptions withLayers(List<String> included, List<String> excluded) {
        return new ReadOptions(unit, hidden, included, excluded);
    }

    public boolean takesLayer(int number, String name) {
        return (includedLayers.isEmpty() || lists(includedLayers, number, name))
                && !lists(excludedLayers, number, name);
    }

    private static boolean lists(List<String> layers, int number, String name) {
        for (String layer : layers) {
            if (FileFacts.Layer.isCalled(layer, number, name)) {
                return true;
            }
        }
        return false;
    }
}
