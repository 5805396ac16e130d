package org.bonjean.hullform.plates;

/** What kind of plate a face is, by the regions that count on it. */
public enum PlateClass {
    DEVELOPABLE("rolling"),
    CONVEX("triangle heating"),
    SADDLE("line heating"),
    MIXED("line and triangle heating");

    /** The share of a plate's area from which a convex or saddle region counts. */
    public static final double LEAST_SHARE = 0.01;

    private final String forming;

    PlateClass(String forming) {
        this.forming = forming;
    }

    static PlateClass of(RegionAreas areas) {
        boolean saddle = areas.saddle() > LEAST_SHARE * areas.total();
        if (areas.convex() > LEAST_SHARE * areas.total()) {
            return saddle ? MIXED : CONVEX;
        }
        return saddle ? SADDLE : DEVELOPABLE;
    }

    String forming() {
        return forming;
    }
}
