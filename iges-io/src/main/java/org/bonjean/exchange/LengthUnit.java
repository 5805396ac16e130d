package org.bonjean.exchange;

import java.util.Locale;
import java.util.Optional;

/** The units that a model file can be written in. */
public enum LengthUnit {
    METRE("m", 1),
    MILLIMETRE("mm", 1e-3),
    CENTIMETRE("cm", 1e-2),
    INCH("in", 0.0254),
    FOOT("ft", 0.3048),
    MILE("mi", 1609.344),
    KILOMETRE("km", 1e3),
    MIL("mil", 2.54e-5),
    MICROMETRE("um", 1e-6),
    MICROINCH("uin", 2.54e-8);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    /** The unit with this symbol or name, in any case, spelling or number: mm, Millimeters, feet. */
    public static Optional<LengthUnit> named(String text) {
        String word = text.strip()
                .toUpperCase(Locale.ROOT)
                .replace("METER", "METRE")
                .replace("FEET", "FOOT")
                .replace("INCHES", "INCH")
                .replace("MICRON", "MICROMETRE");
        for (LengthUnit unit : values()) {
            if (word.equalsIgnoreCase(unit.symbol) || word.equals(unit.name()) || word.equals(unit.name() + "S")) {
                return Optional.of(unit);
            }
        }
        return Optional.empty();
    }

    public String symbol() {
        return symbol;
    }

    /** The length of one unit in metres. */
    public double metres() {
        return metres;
    }
}
