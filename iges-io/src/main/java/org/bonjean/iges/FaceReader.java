package org.bonjean.iges;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;

final class FaceReader {
    private final IgesFile file;
    private final CurveReader curves;

    FaceReader(IgesFile file, Ownership ownership, CurveReader curves) {
        this.file = file;
        this.curves = curves;
    }

    List<Face> read(Entity entity) {
        Parameters p = file.read(entity);
        List<Loop> loops = new ArrayList<>();
        Label label = Label.named("");
        if (entity.kind() == EntityType.TRIMMED_SURFACE) {
            for (int i = 0; i < p.count(3, 1); i++) {
                loops.add(loop(p.entity(5 + i)));
            }
            return List.of(new Face(surface(p.entity(1)), p.integer(2) == 0 ? null : loop(p.entity(4)), loops, label).transformed(file.placement(entity)));
        }
        if (entity.kind() == EntityType.BOUNDED_SURFACE) {
            for (int i = 1; i < p.count(3, 1); i++) {
                loops.add(loop(p.entity(4 + i)));
            }
            return List.of(new Face(surface(p.entity(2)), loop(p.entity(4)), loops, label).transformed(file.placement(entity)));
        }
        return List.of(Face.untrimmed(surface(entity), label));
    }

    private Loop loop(Entity entity) {
        Parameters p = file.read(entity);
        List<NurbsCurve> pieces = new ArrayList<>();
        if (entity.kind() == EntityType.CURVE_ON_SURFACE) {
            pieces.addAll(curves.pieces(p.entity(3), 0));
        } else {
            for (int i = p.count(4, 3), at = 5; i > 0; i--, at += 3 + p.count(at + 2, 1)) {
                for (int k = 0; k < p.count(at + 2, 1); k++) {
                    pieces.addAll(curves.pieces(p.entity(at + 3 + k), 0));
                }
            }
        }
        return Loop.of(pieces.toArray(new NurbsCurve[0]));
    }

    private NurbsSurface surface(Entity entity) {
        Parameters p = file.read(entity);
        if (entity.kind() != EntityType.NURBS_SURFACE) {
            throw p.fault("this kind of surface is not read");
        }
        int nu = p.count(1, 1) + 1;
        int nv = p.count(2, 1) + 1;
        int ku = nu + p.count(3, 1) + 1;
        int kv = nv + p.count(4, 1) + 1;
        p.require(9.0 + ku + kv + 4.0 * nu * nv);
        return new NurbsSurface(new KnotVector(p.integer(3), p.reals(10, ku)), new KnotVector(p.integer(4), p.reals(10 + ku, kv)),
                p.reals(10 + ku + kv + nu * nv, 3 * nu * nv), p.reals(10 + ku + kv, nu * nv)).transformed(file.placement(entity));
    }
}
