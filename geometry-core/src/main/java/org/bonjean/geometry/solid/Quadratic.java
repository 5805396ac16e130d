package org.bonjean.geometry.solid;

/** A quadratic over a triangle, given by its values at the six nodes, which stand a stride apart in an array. */
final class Quadratic {
    private Quadratic() {}

    static double value(double[] values, int at, int stride, double s, double t) {
        double r = 1 - s - t;
        // Measured from the first corner, so that a constant comes back unchanged.
        double a = values[at];
        return a
                + s * (2 * s - 1) * (values[at + stride] - a)
                + t * (2 * t - 1) * (values[at + 2 * stride] - a)
                + 4
                        * (r * s * (values[at + 3 * stride] - a)
                                + s * t * (values[at + 4 * stride] - a)
                                + t * r * (values[at + 5 * stride] - a));
    }

    /** Lowers and raises two entries of the limits to the least and greatest value. */
    static void widen(double[] values, int at, int stride, double[] limits, int low, int high) {
        double a = values[at];
        double b = values[at + stride];
        double c = values[at + 2 * stride];
        double ab = 2 * values[at + 3 * stride] - (a + b) / 2;
        double bc = 2 * values[at + 4 * stride] - (b + c) / 2;
        double ca = 2 * values[at + 5 * stride] - (c + a) / 2;
        include(a, limits, low, high);
        include(b, limits, low, high);
        include(c, limits, low, high);
        // The Bézier control values bound the rest.
        if (ab >= limits[low]
                && bc >= limits[low]
                && ca >= limits[low]
                && ab <= limits[high]
                && bc <= limits[high]
                && ca <= limits[high]) {
            return;
        }
        includeTurn(a, ab, b, limits, low, high);
        includeTurn(b, bc, c, limits, low, high);
        includeTurn(c, ca, a, limits, low, high);
        double ss = a - 2 * ab + b;
        double tt = a - 2 * ca + c;
        double st = a - ab - ca + bc;
        double determinant = ss * tt - st * st;
        double s = ((ca - a) * st - (ab - a) * tt) / determinant;
        double t = ((ab - a) * st - (ca - a) * ss) / determinant;
        if (determinant > 0 && s > 0 && t > 0 && s + t < 1) {
            include(value(values, at, stride, s, t), limits, low, high);
        }
    }

    private static void includeTurn(double from, double control, double to, double[] limits, int low, int high) {
        if ((control - from) * (control - to) > 0) {
            include(from - (control - from) * (control - from) / (from - 2 * control + to), limits, low, high);
        }
    }

    private static void include(double value, double[] limits, int low, int high) {
        if (value < limits[low]) {
            limits[low] = value;
        }
        if (value > limits[high]) {
            limits[high] = value;
        }
    }
}
