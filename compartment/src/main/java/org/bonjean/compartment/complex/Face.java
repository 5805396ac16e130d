package org.bonjean.compartment.complex;

import java.util.ArrayList;
import java.util.List;

/** A connected piece of one smooth surface, with the same region all over each of its sides. */
final class Face {
    final Plate plate;
    final List<Loop> loops = new ArrayList<>();
    final PartialFace front;
    final PartialFace back;

    Face(Plate plate, Region region) {
        this.plate = plate;
        front = new PartialFace(this, region);
        back = new PartialFace(this, region);
    }
}
