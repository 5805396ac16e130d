package org.bonjean.app.workbench.shape;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;

/** Cuts away the part of a skin above a plane. */
public final class SkinClipper {
    private final Plane plane;
    private final Skin.Builder kept = new Skin.Builder();
    private final List<Segment> rim = new ArrayList<>();

    private SkinClipper(Plane plane) {
        this.plane = plane;
    }

    /** The skin itself if nothing is cut from it. A closed, outward skin can be capped, so that it looks solid. */
    public static Skin clip(Skin skin, Plane plane, boolean capped) {
        Vec3 half = skin.bounds().size().times(0.5);
        Vec3 normal = plane.normal();
        double reach =
                Math.abs(half.x() * normal.x()) + Math.abs(half.y() * normal.y()) + Math.abs(half.z() * normal.z());
        double height = plane.height(skin.bounds().centre());
        if (skin.bounds().isEmpty() || height + reach <= 0) {
            return skin;
        }
        return height - reach > 0 ? Skin.EMPTY : new SkinClipper(plane).cut(skin, capped);
    }

    private Skin cut(Skin skin, boolean capped) {
        for (int triangle = 0; triangle < skin.triangleCount(); triangle++) {
            cutTriangle(skin, 3 * triangle);
        }
        for (int end = 0; end < skin.lines().length / 3; end += 2) {
            Vec3 from = Vec3.at(skin.lines(), end);
            Vec3 to = Vec3.at(skin.lines(), end + 1);
            if (keeps(from) || keeps(to)) {
                kept.line(keeps(from) ? from : crossing(from, to), keeps(to) ? to : crossing(from, to));
            }
        }
        rim.forEach(segment -> kept.line(segment.from(), segment.to()));
        if (capped) {
            Caps.fill(rim, plane, kept);
        }
        return kept.build();
    }

    private void cutTriangle(Skin skin, int first) {
        List<Vec3> points = new ArrayList<>(4);
        List<Vec3> normals = new ArrayList<>(4);
        List<Vec3> crossings = new ArrayList<>(2);
        for (int k = 0; k < 3; k++) {
            int next = first + (k + 1) % 3;
            Vec3 from = Vec3.at(skin.corners(), first + k);
            Vec3 to = Vec3.at(skin.corners(), next);
            Vec3 normal = Vec3.at(skin.normals(), first + k);
            if (keeps(from)) {
                points.add(from);
                normals.add(normal);
            }
            if (keeps(from) != keeps(to)) {
                points.add(crossing(from, to));
                crossings.add(crossing(from, to));
                normals.add(normal.lerp(Vec3.at(skin.normals(), next), share(from, to))
                        .unit());
            }
        }
        for (int k = 2; k < points.size(); k++) {
            for (int corner : new int[] {0, k - 1, k}) {
                kept.corner(points.get(corner), normals.get(corner));
            }
        }
        if (!crossings.isEmpty()) {
            rim.add(new Segment(crossings.get(0), crossings.get(1)));
        }
    }

    private boolean keeps(Vec3 point) {
        return plane.height(point) <= 0;
    }

    /** Always reckoned from the kept end, so that both triangles of an edge get the very same point. */
    private Vec3 crossing(Vec3 a, Vec3 b) {
        return keeps(a) ? a.lerp(b, share(a, b)) : b.lerp(a, share(b, a));
    }

    private double share(Vec3 from, Vec3 to) {
        return plane.height(from) / (plane.height(from) - plane.height(to));
    }
}
