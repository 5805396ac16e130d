package org.bonjean.hullform.loft;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;

/**
 * An edge as one cell sees it.
 *
 * @param startAcross the derivative into the cell at the edge's start; zero at the apex of a triangle
 * @param startLean the way in which the cell lies from there, which is the same except at an apex
 */
record Side(Cubic edge, Vec3 startAcross, Vec3 endAcross, Vec3 startLean, Vec3 endLean) {
    /** The sides of a cell. A triangle's apex lies opposite its first side. */
    static List<Side> around(List<Cubic> edges) {
        List<Side> sides = new ArrayList<>();
        int count = edges.size();
        for (int i = 0; i < count; i++) {
            Cubic edge = edges.get(i);
            Vec3 back = edges.get((i + count - 1) % count).arriving().times(-1);
            Vec3 on = edges.get((i + 1) % count).leaving();
            if (count == 3 && i == 1) {
                sides.add(new Side(edge, back, Vec3.ZERO, back, on.plus(edge.arriving())));
            } else if (count == 3 && i == 2) {
                sides.add(new Side(edge, Vec3.ZERO, on, back.minus(edge.leaving()), on));
            } else {
                sides.add(new Side(edge, back, on, back, on));
            }
        }
        return sides;
    }

    Side reversed() {
        return new Side(edge.reversed(), endAcross, startAcross, endLean, startLean);
    }
}
