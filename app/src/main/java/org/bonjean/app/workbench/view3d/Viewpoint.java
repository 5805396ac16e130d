package org.bonjean.app.workbench.view3d;

import java.util.List;

/** The standard views. */
public enum Viewpoint {
    PERSPECTIVE("Perspective", "From the starboard bow", -58, 22),
    PROFILE("Profile", "From starboard", -90, 0),
    PLAN("Plan", "From above", -90, 90),
    BODY("Body", "From ahead", 0, 0);

    private final String title;
    private final String description;
    final double azimuth;
    final double elevation;

    Viewpoint(String title, String description, double azimuth, double elevation) {
        this.title = title;
        this.description = description;
        this.azimuth = azimuth;
        this.elevation = elevation;
    }

    /** The key that goes with Ctrl. */
    public int digit() {
        return List.of(values()).indexOf(this) + 1;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }
}
