package org.bonjean.compartment;

import org.bonjean.compartment.result.MeasuredSpace;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.mesh.TriangleMesh;
import org.bonjean.geometry.solid.MassProperties;
import org.bonjean.geometry.solid.Solid;

/** A watertight space. */
public final class Compartment {
    private final int id;
    private final MeasuredSpace space;

    Compartment(int id, MeasuredSpace space) {
        this.id = id;
        this.space = space;
    }

    /** The compartment's place from aft to fore, counted from 1. */
    public int id() {
        return id;
    }

    public MassProperties properties() {
        return space.moments().properties();
    }

    /** An estimate of the volume's error that errs on the high side, in cubic metres. */
    public double volumeError() {
        return space.volumeError();
    }

    /** Roughly how much of the volume another compartment holds as well, where closed bodies overlap. */
    public double sharedVolume() {
        return space.sharedVolume();
    }

    /** The name of the closed solid or mesh that the compartment is, or is a part of; empty if it has none. */
    public String bodyName() {
        return space.name();
    }

    public Box bounds() {
        return space.moments().bounds();
    }

    /** The space as a solid that can be cut. It is built on the first call. */
    public Solid solid() {
        return space.body().solid();
    }

    /** A closed, outward mesh, as coarse as gives the volume to a relative tolerance, up to a million triangles. */
    public TriangleMesh mesh(double tolerance) {
        return space.body().mesh(properties().volume(), tolerance);
    }
}
