package org.bonjean.compartment.topology;

import java.util.ArrayList;
import java.util.List;

/** A connected piece of one smooth surface, with the same region all over each of its sides. */
public final class Face {
    public final List<Loop> loops = new ArrayList<>();
    public final PartialFace front;
    public final PartialFace back;
    public Plate plate;

    Face(Plate plate, Region inFront, Region behind) {
        this.plate = plate;
        front = new PartialFace(this, inFront);
        back = new PartialFace(this, behind);
    }

    /** Whether it is a wall, with different regions on its sides. */
    public boolean divides() {
        return front.region() != back.region();
    }

    /** The partial edges of all its loops. */
    public List<PartialEdge> border() {
        List<PartialEdge> border = new ArrayList<>();
        loops.forEach(loop -> border.addAll(loop.edges));
        return border;
    }

    /** The width of a strip with the same area and perimeter. */
    public double width() {
        double perimeter = 0;
        for (PartialEdge use : border()) {
            perimeter += use.edge.length();
        }
        return 2 * Math.abs(plate.area()) / (perimeter + Double.MIN_NORMAL);
    }

    void addLoop(Vertex start, List<PartialEdge> edges) {
        loops.add(new Loop(this, start, edges));
    }

    void replaceLoop(Loop old, Vertex start, List<PartialEdge> edges) {
        old.release();
        loops.set(loops.indexOf(old), new Loop(this, start, edges));
    }

    void removeLoop(Loop old) {
        old.release();
        loops.remove(old);
    }
}
