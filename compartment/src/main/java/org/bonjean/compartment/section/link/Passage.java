package org.bonjean.compartment.section.link;

import org.bonjean.compartment.section.faces.Plugs;
import org.bonjean.compartment.section.faces.TiledFaces;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.IntList;

/** What a straight line meets on its way. Only a free one is a witness that its ends lie in one space. */
public enum Passage {
    FREE,
    /** Typed planes, and nothing else. */
    PLANE,
    WALL;

    static Passage along(Segment line, TiledFaces faces, Plugs plugs) {
        Passage passage = pastTiles(line, faces);
        return passage != WALL && plugs.block(line, faces.lengths.clearance()) ? WALL : passage;
    }

    /** The same without the plugs, whose pieces belong to the regions around them. It is no witness. */
    static Passage pastTiles(Segment line, TiledFaces faces) {
        double clearance = faces.lengths.clearance();
        IntList near = new IntList();
        faces.tree.along(line.from(), line.to(), clearance, near);
        Passage passage = FREE;
        for (int i = 0; i < near.size(); i++) {
            if (faces.over(line, near.get(i), clearance, clearance) != null) {
                if (!faces.isOfPlane(near.get(i))) {
                    return WALL;
                }
                passage = PLANE;
            }
        }
        return passage;
    }
}
