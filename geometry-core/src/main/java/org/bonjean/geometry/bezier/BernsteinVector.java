package org.bonjean.geometry.bezier;

import org.bonjean.geometry.Vec3;

/** A vector whose coordinates are polynomials over the unit square. */
public record BernsteinVector(Bernstein2 x, Bernstein2 y, Bernstein2 z) {
    public Vec3 at(double u, double v) {
        return new Vec3(x.at(u, v), y.at(u, v), z.at(u, v));
    }

    public BernsteinVector derivative(int axis) {
        return new BernsteinVector(x.derivative(axis), y.derivative(axis), z.derivative(axis));
    }

    public BernsteinVector plus(BernsteinVector other) {
        return new BernsteinVector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public BernsteinVector times(Bernstein2 factor) {
        return new BernsteinVector(x.times(factor), y.times(factor), z.times(factor));
    }

    public Bernstein2 dot(BernsteinVector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    public BernsteinVector cross(BernsteinVector other) {
        return new BernsteinVector(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }
}
