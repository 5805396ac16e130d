package org.bonjean.geometry.cells;

import org.bonjean.geometry.GeometryException;
import org.bonjean.geometry.Vec3;

/** Two decisions about the same crossing disagreed, because it was too nearly degenerate for doubles. */
final class RoundingFailure extends GeometryException {
    private static final long serialVersionUID = 1;

    RoundingFailure(Vec3 place) {
        super("the surfaces could not be split against each other", place);
    }
}
