package org.bonjean.compartment.naval;

import java.util.List;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.solid.Cut;
import org.bonjean.geometry.solid.Parabola;
import org.bonjean.geometry.text.Numbers;

/**
 * The hull afloat with no heel. What has no meaning at this draught, such as the centre of no volume, is NaN.
 *
 * @param buoyancy the centre of the displaced volume
 * @param flotation the centre of the waterplane
 * @param bmt the height of the transverse metacentre above the centre of buoyancy; {@code bml} is the longitudinal one
 * @param outline the waterplane's edges in no order
 */
public record Hydrostatics(
        double draft,
        Plane water,
        double volume,
        Vec3 buoyancy,
        double waterplaneArea,
        Vec3 flotation,
        double bmt,
        double bml,
        double wettedArea,
        Form form,
        List<Parabola> outline) {
    // A smaller share of the hull's box is a flaw in the keel, and has no centre worth giving.
    private static final double SPECK = 1e-9;

    /**
     * What the coefficients of form are taken on.
     *
     * @param length that between the perpendiculars if they were given, else the waterline's
     * @param depth how far the section at the middle of that length reaches below the water
     */
    public record Form(double length, double waterlineLength, double breadth, double depth, double midshipArea) {}

    public static Hydrostatics at(Hull hull, Perpendiculars marks, double draft, double trim) {
        Attitude attitude = marks.attitude(0, trim);
        Plane water = marks.waterplane(draft, trim);
        Interval drafts = drafts(hull, marks, trim);
        requireWithin(drafts, hull, draft, trim);
        // At the deck itself the waterplane is still the deck's.
        boolean submerged = draft > drafts.max() + hull.resolution();
        Cut cut = hull.immersed(submerged ? water : marks.waterplane(Math.min(draft, drafts.max()), trim));
        Vec3 size = hull.bounds().size();
        if (cut.below().volume() <= SPECK * size.x() * size.y() * size.z()) {
            double none = Double.NaN;
            return new Hydrostatics(
                    draft,
                    water,
                    0,
                    Vec3.NOWHERE,
                    0,
                    Vec3.NOWHERE,
                    none,
                    none,
                    0,
                    new Form(none, 0, 0, 0, 0),
                    List.of());
        }
        double volume = cut.below().volume();
        double area = Math.max(0, cut.section().volume());
        return new Hydrostatics(
                draft,
                water,
                volume,
                cut.below().centroid(),
                area,
                area > 0 ? cut.section().centroid() : Vec3.NOWHERE,
                cut.section().inertiaAbout(attitude.ahead()) / volume,
                cut.section().inertiaAbout(attitude.abeam()) / volume,
                cut.wettedArea(),
                form(hull, marks, water, cut.outline()),
                cut.outline());
    }

    /** Refuses the first of the draughts that is below the keel. */
    public static void requireAfloat(Hull hull, Perpendiculars marks, List<Double> asked, double trim) {
        Interval drafts = drafts(hull, marks, trim);
        asked.forEach(draft -> requireWithin(drafts, hull, draft, trim));
    }

    private static void requireWithin(Interval drafts, Hull hull, double draft, double trim) {
        if (!(draft >= drafts.min() - hull.resolution())) {
            throw new IllegalArgumentException("a draught of " + Numbers.metres(draft)
                    + " is below the keel; a draught is a z coordinate, and this hull reaches from "
                    + Numbers.metres(drafts.min()) + " to " + Numbers.metres(drafts.max())
                    + (trim == 0 ? "" : " at this trim"));
        }
    }

    /** The draughts at which the keel touches the water, and at which the hull goes under. */
    public static Interval drafts(Hull hull, Perpendiculars marks, double trim) {
        Plane zero = marks.waterplane(0, trim);
        Interval heights = hull.extent(zero.normal());
        return new Interval(
                (heights.min() - zero.offset()) / zero.normal().z(),
                (heights.max() - zero.offset()) / zero.normal().z());
    }

    /** The z of the transverse metacentre, which stands vertically above the centre of buoyancy. */
    public double kmt() {
        return buoyancy.z() + bmt * water.normal().z();
    }

    public double kml() {
        return buoyancy.z() + bml * water.normal().z();
    }

    /** Tonnes per centimetre of immersion, in water of a density in t/m³. */
    public double tpc(double density) {
        return density * waterplaneArea / 100;
    }

    /** The moment in tonne-metres that changes the trim by a centimetre, with BML standing for GML. */
    public double mtc(double density) {
        return density * volume * bml / (100 * form.length);
    }

    public double blockCoefficient() {
        return volume / (form.length * form.breadth * form.depth);
    }

    public double prismaticCoefficient() {
        return volume / (form.length * form.midshipArea);
    }

    public double midshipCoefficient() {
        return form.midshipArea / (form.breadth * form.depth);
    }

    public double waterplaneCoefficient() {
        return waterplaneArea / (form.length * form.breadth);
    }

    private static Form form(Hull hull, Perpendiculars marks, Plane water, List<Parabola> waterline) {
        Interval along = extent(waterline, Vec3.X);
        double length = along.length() / water.normal().z();
        double middle = marks.given() || waterline.isEmpty() ? marks.middle() : along.at(0.5);
        List<Parabola> midship = hull.immersedSection(middle, water);
        return new Form(
                marks.given() ? marks.length() : length,
                length,
                extent(waterline, Vec3.Y).length(),
                extent(midship, Vec3.Z).length(),
                Hull.area(midship));
    }

    private static Interval extent(List<Parabola> edges, Vec3 direction) {
        return edges.stream()
                .map(edge -> edge.extent(direction))
                .reduce((a, b) -> new Interval(Math.min(a.min(), b.min()), Math.max(a.max(), b.max())))
                .orElse(new Interval(0, 0));
    }

    /** Whether the hull is wholly under water, and so has no waterplane. */
    public static boolean isSubmerged(Hull hull, Perpendiculars marks, double draft, double trim) {
        return draft > drafts(hull, marks, trim).max() + hull.resolution();
    }
}
