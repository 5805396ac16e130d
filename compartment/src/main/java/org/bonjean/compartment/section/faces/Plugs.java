package org.bonjean.compartment.section.faces;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.BoxTree;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.support.IntList;

/** All the plugs of a model. One whose faces fit or cross has none. */
public final class Plugs {
    private final List<Plug> all;
    private final BoxTree tree;

    private Plugs(List<Plug> all) {
        this.all = all;
        double[] boxes = new double[6 * all.size()];
        for (int i = 0; i < all.size(); i++) {
            Box bounds = all.get(i).bounds();
            bounds.min().store(boxes, 2 * i);
            bounds.max().store(boxes, 2 * i + 1);
        }
        tree = new BoxTree(boxes);
    }

    public static Plugs of(TiledFaces faces, TrueSurface surface, Monitor monitor) {
        List<Plug> all = new ArrayList<>(new MissFinder(faces, surface).find(monitor));
        all.addAll(new TouchFinder(faces, surface).find(monitor));
        return new Plugs(all);
    }

    /** Those that a station may cut. */
    public List<Plug> at(double x) {
        IntList found = new IntList();
        tree.search((box, at) -> box[at] < x && x <= box[at + 3], found);
        return chosen(found);
    }

    /** Those that hold a point, or come within a margin of it. */
    public List<Plug> around(Vec3 point, double margin) {
        IntList found = new IntList();
        tree.overlapping(new Box(point, point).grown(margin), found);
        List<Plug> around = chosen(found);
        around.removeIf(plug -> plug.clip(new Segment(point, point), margin) == null);
        return around;
    }

    public boolean block(Segment segment, double margin) {
        IntList found = new IntList();
        tree.along(segment.from(), segment.to(), margin, found);
        for (int i = 0; i < found.size(); i++) {
            if (all.get(found.get(i)).clip(segment, margin) != null) {
                return true;
            }
        }
        return false;
    }

    private List<Plug> chosen(IntList indices) {
        List<Plug> chosen = new ArrayList<>(indices.size());
        for (int i = 0; i < indices.size(); i++) {
            chosen.add(all.get(indices.get(i)));
        }
        return chosen;
    }
}
