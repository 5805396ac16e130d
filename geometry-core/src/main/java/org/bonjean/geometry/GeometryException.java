package org.bonjean.geometry;

/** A geometric computation failed. The message gives the cause; the place is in the model's coordinates. */
public class GeometryException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    // As numbers, since an exception must be serialisable.
    private final double[] place = new double[3];

    public GeometryException(String cause, Vec3 place) {
        super(cause);
        place.store(this.place, 0);
    }

    public Vec3 place() {
        return Vec3.at(place, 0);
    }
}
