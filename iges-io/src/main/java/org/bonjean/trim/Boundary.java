package org.bonjean.trim;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.spline.CurveFit;
import org.bonjean.geometry.spline.Curves;

/** One boundary of a face as a file gives it: curves in space, curves in the parameter plane, or both. */
public record Boundary(List<NurbsCurve> modelCurves, List<NurbsCurve> parameterCurves, Preference preference) {
    /** Which of the two descriptions the file trusts more. */
    public enum Preference {
        NONE,
        PARAMETER,
        MODEL
    }

    public boolean isEmpty() {
        return modelCurves.isEmpty() && parameterCurves.isEmpty();
    }

    /** Both descriptions of a loop, without breaks, and with the face on the left. */
    public static Boundary of(NurbsSurface surface, Loop loop, boolean outer) {
        Chart chart = new Chart(surface);
        Ring ring = Ring.bridged(loop.edges(), chart, 1e-10);
        List<NurbsCurve> inPlane = (ring.signedArea() > 0) == outer ? ring.edges() : Curves.reversed(ring.edges());
        List<NurbsCurve> inSpace = new ArrayList<>();
        double tolerance = Chart.ACCURACY * chart.extent(inPlane);
        for (NurbsCurve edge : inPlane) {
            NurbsCurve image = chart.isAffine()
                    ? edge.transformed(chart.toSpace())
                    : CurveFit.ofShape(new Image(chart, edge), edge.knots().breaks(), tolerance);
            // An edge along a pole has no length in space.
            if (Curves.controlBox(List.of(image)).diagonal() > tolerance) {
                inSpace.add(image);
            }
        }
        return new Boundary(inSpace, inPlane, Preference.PARAMETER);
    }

    private record Image(Chart chart, NurbsCurve edge) implements CurveFit.Source {
        @Override
        public Vec3 at(double t) {
            return chart.point(edge.point(t));
        }

        @Override
        public double division(double from, double to) {
            return chart.knotCrossing(edge::point, from, to);
        }
    }
}
