package org.bonjean.compartment.complex;

/** One side of a face. */
final class PartialFace {
    final Face face;
    private Region region;

    PartialFace(Face face, Region region) {
        this.face = face;
        this.region = region;
        region.sides.add(this);
    }

    Region region() {
        return region;
    }

    void moveTo(Region other) {
        region.sides.remove(this);
        region = other;
        other.sides.add(this);
    }

    boolean isFront() {
        return face.front == this;
    }

    PartialFace mate() {
        return isFront() ? face.back : face.front;
    }
}
