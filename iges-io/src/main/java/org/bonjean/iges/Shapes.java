package org.bonjean.iges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.exchange.FreeCurve;
import org.bonjean.exchange.LostSurface;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Parallel;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.iges.Assembly.Part;

/** Builds the geometry of placed parts: each entity once, on all cores, then a copy for each placement. */
final class Shapes {
    private final CurveReader curveReader;
    private final FaceReader faceReader;
    private final List<Face> faces = new ArrayList<>();
    private final List<FreeCurve> curves = new ArrayList<>();
    private final List<LostSurface> lost = new ArrayList<>();
    private final List<LostSurface> lostCurves = new ArrayList<>();

    /** What one entity became, or why it became nothing. */
    private record Built(List<Face> faces, List<NurbsCurve> curves, String fault) {
        long controlPoints() {
            long count = 0;
            for (Face face : faces) {
                count += (long) face.surface().uKnots().count() * face.surface().vKnots().count();
            }
            for (NurbsCurve curve : curves) {
                count += curve.knots().count();
            }
            return count;
        }
    }

    Shapes(IgesFile file, Ownership ownership, List<Part> parts, Monitor monitor) {
        curveReader = new CurveReader(file);
        faceReader = new FaceReader(file, ownership, curveReader);
        List<Part> distinct = new ArrayList<>();
        Map<Integer, Integer> places = new HashMap<>();
        int[] sources = new int[parts.size()];
        for (int i = 0; i < parts.size(); i++) {
            Integer known = places.putIfAbsent(parts.get(i).entity().index(), distinct.size());
            sources[i] = known == null ? distinct.size() : known;
            if (known == null) {
                distinct.add(parts.get(i));
            }
        }
        List<Built> built = Parallel.map(distinct.size(), "Reading", monitor, i -> build(distinct.get(i)));
        checkCopies(built, sources, file.size());
        for (int i = 0; i < parts.size(); i++) {
            place(parts.get(i), built.get(sources[i]));
        }
    }

    List<Face> faces() {
        return faces;
    }

    List<FreeCurve> curves() {
        return curves;
    }

    List<LostSurface> lost() {
        return lost;
    }

    List<String> notes() {
        return lostCurves.isEmpty()
                ? List.of()
                : List.of("Free curves that could not be read: " + lostCurves.size() + ". The first: "
                        + lostCurves.get(0).message() + ".");
    }

    private Built build(Part part) {
        try {
            return part.isCurve()
                    ? new Built(List.of(), List.of(curveReader.whole(part.entity(), 0).spline()), "")
                    : new Built(faceReader.read(part.entity()), List.of(), "");
        } catch (IgesException fault) {
            return new Built(List.of(), List.of(), fault.causeOfLosing(part.entity()));
        } catch (IllegalArgumentException fault) {
            return new Built(List.of(), List.of(), String.valueOf(fault.getMessage()));
        }
    }

    private static void checkCopies(List<Built> built, int[] sources, int fileSize) {
        long points = 0;
        for (int source : sources) {
            points += built.get(source).controlPoints();
        }
        if (points > Limits.COPIED_CONTROL_POINTS + fileSize / 8) {
            throw IgesException.fatal("the instances copy " + points + " control points, which exceeds the limit of "
                    + Limits.COPIED_CONTROL_POINTS);
        }
    }

    private void place(Part part, Built built) {
        String fault = built.fault;
        Transform placement = part.placement();
        try {
            for (Face face : built.faces) {
                NurbsSurface surface = placement.equals(Transform.IDENTITY)
                        ? face.surface()
                        : face.surface().transformed(placement);
                faces.add(new Face(surface, face.outer(), face.holes(), part.label()));
            }
            for (NurbsCurve curve : built.curves) {
                curves.add(new FreeCurve(curve.transformed(placement), part.label()));
            }
        } catch (IllegalArgumentException overflow) {
            fault = "its placement is out of range";
        }
        if (!fault.isEmpty()) {
            (part.isCurve() ? lostCurves : lost)
                    .add(new LostSurface(part.label().name(), part.entity().toString(), fault));
        }
    }
}
