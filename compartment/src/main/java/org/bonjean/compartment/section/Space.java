package org.bonjean.compartment.section;

import java.util.List;
import org.bonjean.compartment.section.link.Nature;
import org.bonjean.compartment.section.link.Spaces.Neighbour;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.MassProperties;

/**
 * A watertight space, as the sections alone find it.
 *
 * @param volumeError an estimate that errs on the high side, in cubic metres
 * @param pluggedArea what may be in question along a line where curved walls nearly touch, in square metres
 * @param insides points well inside it, from aft to fore
 * @param neighbours the spaces beyond its walls, by their places in {@link Sections#spaces}
 */
public record Space(
        Nature nature,
        MassProperties properties,
        double volumeError,
        double pluggedArea,
        List<Vec3> insides,
        List<Neighbour> neighbours) {}
