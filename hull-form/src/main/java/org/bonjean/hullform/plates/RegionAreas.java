package org.bonjean.hullform.plates;

/** The area of each region, in square metres. */
public record RegionAreas(double convex, double saddle, double developable) {
    static final RegionAreas NONE = new RegionAreas(0, 0, 0);

    static RegionAreas of(Region region, double area) {
        return switch (region) {
            case CONVEX -> new RegionAreas(area, 0, 0);
            case SADDLE -> new RegionAreas(0, area, 0);
            case DEVELOPABLE -> new RegionAreas(0, 0, area);
        };
    }

    public double total() {
        return convex + saddle + developable;
    }

    RegionAreas plus(RegionAreas other) {
        return plus(other, 1);
    }

    RegionAreas plus(RegionAreas other, double factor) {
        return new RegionAreas(
                convex + factor * other.convex,
                saddle + factor * other.saddle,
                developable + factor * other.developable);
    }

    double distance(RegionAreas other) {
        return Math.abs(convex - other.convex)
                + Math.abs(saddle - other.saddle)
                + Math.abs(developable - other.developable);
    }
}
