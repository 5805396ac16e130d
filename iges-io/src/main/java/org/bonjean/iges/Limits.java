package org.bonjean.iges;

/** Bounds that keep a small damaged file from taking unbounded time or memory. Each is far above real use. */
final class Limits {
    static final int NESTING = 64;
    static final int DEGREE = 64;
    static final int PLACED_PARTS = 1_000_000;
    static final long COPIED_CONTROL_POINTS = 10_000_000;
    static final int CURVE_PIECES = 100_000;
    static final double COORDINATE = 1e30;

    private Limits() {}

    /** How many bytes may be parsed in all, counting an entity each time that it is used. */
    static long parsedBytes(int fileSize) {
        return 100_000_000L + 16L * fileSize;
    }

    static void checkParts(Entity entity, long count) {
        if (count > PLACED_PARTS) {
            throw IgesException.fatal(
                    entity + ": the model exceeds the limit of " + PLACED_PARTS + " surfaces and curves");
        }
    }

    static void checkNesting(Entity entity, int depth) {
        if (depth > NESTING) {
            throw IgesException.in(entity, "it refers to itself, or is nested beyond the limit of " + NESTING);
        }
    }
}
