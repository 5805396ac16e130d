package org.bonjean.iges;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;

final class CurveReader {
    private final IgesFile file;

    record Curve(NurbsCurve spline) {}

    CurveReader(IgesFile file) {
        this.file = file;
    }

    List<NurbsCurve> pieces(Entity entity, int depth) {
        Limits.checkNesting(entity, depth);
        if (entity.kind() != EntityType.COMPOSITE_CURVE) {
            return List.of(whole(entity, depth).spline());
        }
        Parameters p = file.read(entity);
        List<NurbsCurve> pieces = new ArrayList<>();
        for (int i = 0; i < p.count(1, 1); i++) {
            pieces.addAll(pieces(p.entity(2 + i), depth + 1));
        }
        return pieces;
    }

    Curve whole(Entity entity, int depth) {
        Limits.checkNesting(entity, depth);
        Parameters p = file.read(entity);
        if (entity.kind() == EntityType.LINE) {
            return new Curve(NurbsCurve.polyline(p.point(1), p.point(4)).transformed(file.placement(entity)));
        }
        if (entity.kind() != EntityType.NURBS_CURVE) {
            throw p.fault("this kind of curve is not read");
        }
        int n = p.count(1, 5) + 1;
        int k = n + p.count(2, 1) + 1;
        return new Curve(new NurbsCurve(new KnotVector(p.integer(2), p.reals(7, k)), p.reals(7 + k + n, 3 * n), p.reals(7 + k, n))
                .transformed(file.placement(entity)));
    }
}
