package org.bonjean.app.workbench.result;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.bonjean.app.naval.Series;
import org.bonjean.app.project.FrameTable;
import org.bonjean.app.project.Planes;
import org.bonjean.app.project.Typed;
import org.bonjean.compartment.Partition;

/** A setting as the user typed it. It is read when the work is done, and a refusal names it. */
public record Setting(String name, String text) {
    public boolean isBlank() {
        return text.isBlank();
    }

    public <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    public OptionalDouble number() {
        return isBlank() ? OptionalDouble.empty() : OptionalDouble.of(read(Typed::number));
    }

    public OptionalDouble positive() {
        return isBlank()
                ? OptionalDouble.empty()
                : OptionalDouble.of(read(word -> Typed.positive("the value", Typed.number(word))));
    }

    public List<Double> series(Supplier<List<Double>> usual) {
        return isBlank() ? usual.get() : Series.parse(name, text);
    }

    /** Sets of planes parted by semicolons, or by spaces before an axis: "x=60,120 z=10". */
    public List<Partition> planes(FrameTable frames) {
        return read(words -> Stream.of(words.split(";|(?<=\\d),?\\s+(?=[xyzXYZ]\\s*=)"))
                .filter(set -> !set.isBlank())
                .flatMap(set -> Planes.parse(set.strip(), frames).stream())
                .toList());
    }
}
