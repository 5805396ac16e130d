package org.bonjean.compartment.topology;

/** One side of a face. */
public final class PartialFace {
    public final Face face;
    private Region region;

    PartialFace(Face face, Region region) {
        this.face = face;
        this.region = region;
        region.sides.add(this);
    }

    public Region region() {
        return region;
    }

    void moveTo(Region other) {
        region.sides.remove(this);
        region = other;
        other.sides.add(this);
    }

    public boolean isFront() {
        return face.front == this;
    }

    public PartialFace mate() {
        return isFront() ? face.back : face.front;
    }
}
