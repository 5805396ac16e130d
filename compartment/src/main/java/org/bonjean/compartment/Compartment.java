package org.bonjean.compartment;

import org.bonjean.compartment.measure.Body;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Solid;

/** A watertight space. */
public final class Compartment {
    private final int id;
    private final MassProperties properties;
    private final double volumeError;
    private final Box bounds;
    private final Body body;

    public Compartment(int id, MassProperties properties, double volumeError, Box bounds, Body body) {
        this.id = id;
        this.properties = properties;
        this.volumeError = volumeError;
        this.bounds = bounds;
        this.body = body;
    }

    /** The compartment's place from aft to fore, counted from 1. */
    public int id() {
        return id;
    }

    public MassProperties properties() {
        return properties;
    }

    /** An estimate of the volume's error that errs on the high side, in cubic metres. */
    public double volumeError() {
        return volumeError;
    }

    public Box bounds() {
        return bounds;
    }

    /** The space as a solid that can be cut. It is built on the first call. */
    public Solid solid() {
        return body.solid();
    }

    /** A closed, outward mesh, as coarse as gives the volume to a relative tolerance, up to a million triangles. */
    public TriangleMesh mesh(double tolerance) {
        return body.mesh(properties.volume(), tolerance);
    }

    public Body body() {
        return body;
    }
}
