package org.bonjean.compartment.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.SewnFace;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.spline.SurfaceEdits;

/** Turns a panel into trimmed surfaces whose normals point out of the compartment. */
final class Trimmer {
    private static final Transform SWAP = new Transform(Vec3.Y, Vec3.X, Vec3.Z, Vec3.ZERO);

    private final Panel panel;
    private final Stitcher stitcher;
    private final double stray;

    Trimmer(Panel panel, Stitcher stitcher, double stray) {
        this.panel = panel;
        this.stitcher = stitcher;
        this.stray = stray;
    }

    /** A face for each outer loop, with the holes that lie in it. */
    List<SewnFace> faces() {
        List<List<Border>> loops = panel.loops();
        List<List<List<Border>>> parts = new ArrayList<>();
        loops.sort(Comparator.comparingDouble(loop -> -Math.abs(panel.area(loop))));
        for (List<Border> loop : loops) {
            parts.stream()
                    .filter(part -> panel.area(loop) < 0 && Panel.encloses(part.get(0), loop))
                    .reduce((outer, inner) -> inner)
                    .ifPresentOrElse(part -> part.add(loop), () -> parts.add(new ArrayList<>(List.of(loop))));
        }
        return parts.stream().map(this::face).toList();
    }

    private SewnFace face(List<List<Border>> loops) {
        Box used = loops.stream()
                .flatMap(List::stream)
                .flatMap(border -> border.feet.stream())
                .reduce(Box.EMPTY, Box::including, Box::union);
        NurbsSurface surface = panel.chart.covering(used);
        return new SewnFace(
                panel.outward ? surface : SurfaceEdits.transposed(surface),
                loops.stream()
                        .map(loop -> loop.stream().map(this::side).toList())
                        .toList(),
                panel.source.label());
    }

    private SewnFace.Side side(Border border) {
        Stroke laid = new Stroke(border.feet, Stroke.distances(border.points));
        NurbsCurve curve = laid.through(laid.knots((a, b) -> panel.chart.areClose(a, b, stray)));
        return new SewnFace.Side(panel.outward ? curve : curve.transformed(SWAP), stitcher.curve(border));
    }
}
