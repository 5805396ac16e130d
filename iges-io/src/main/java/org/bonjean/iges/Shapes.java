package org.bonjean.iges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bonjean.exchange.FreeCurve;
import org.bonjean.exchange.LostSurface;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.iges.Assembly.Part;
import org.bonjean.trim.Trimmed;

/** Builds the geometry of placed parts: each entity once, on all cores, then a copy for each placement. */
final class Shapes {
    private static final double NOTED_FLAW = 0.005;

    private final CurveReader curveReader;
    private final FaceReader faceReader;
    private final List<Face> faces = new ArrayList<>();
    private final List<FreeCurve> curves = new ArrayList<>();
    private final List<LostSurface> lost = new ArrayList<>();
    private final List<LostSurface> lostCurves = new ArrayList<>();
    private final List<Entity> flawed = new ArrayList<>();
    private final List<Entity> withEmptyLoop = new ArrayList<>();

    /** What one entity became, or why it became nothing. */
    private record Built(List<Face> faces, List<NurbsCurve> curves, double flaw, boolean emptyLoop, String fault) {
        static Built failed(String fault) {
            return new Built(List.of(), List.of(), 0, false, fault);
        }

        long controlPoints() {
            long count = 0;
            for (Face face : faces) {
                count += (long) face.surface().uKnots().count()
                        * face.surface().vKnots().count();
            }
            for (NurbsCurve curve : curves) {
                count += curve.knots().count();
            }
            return count;
        }
    }

    private Shapes(IgesFile file, Ownership ownership) {
        curveReader = new CurveReader(file);
        faceReader = new FaceReader(file, ownership, curveReader);
    }

    static Shapes of(IgesFile file, Ownership ownership, List<Part> parts, Monitor monitor) {
        Shapes shapes = new Shapes(file, ownership);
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
        List<Built> built = Parallel.map(distinct.size(), "Reading", monitor, i -> shapes.build(distinct.get(i)));
        checkCopies(built, sources, file.size());
        for (int i = 0; i < parts.size(); i++) {
            shapes.place(parts.get(i), built.get(sources[i]));
        }
        return shapes;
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
        List<String> notes = new ArrayList<>();
        if (!flawed.isEmpty()) {
            notes.add("Surfaces whose boundaries gape, or miss the surface, by more than 0.5 % of their size: "
                    + flawed.size() + ". The first: " + flawed.get(0) + ".");
        }
        if (!withEmptyLoop.isEmpty()) {
            notes.add("Surfaces with an inner boundary that has no curve, and so cuts no hole: " + withEmptyLoop.size()
                    + ". The first: " + withEmptyLoop.get(0) + ".");
        }
        if (!lostCurves.isEmpty()) {
            notes.add("Free curves that could not be read: " + lostCurves.size() + ". The first: "
                    + lostCurves.get(0).message() + ".");
        }
        return notes;
    }

    private Built build(Part part) {
        try {
            if (part.isCurve()) {
                return new Built(List.of(), curveReader.runs(part.entity()), 0, false, "");
            }
            Trimmed trimmed = faceReader.read(part.entity());
            return new Built(trimmed.faces(), List.of(), trimmed.flaw(), trimmed.emptyLoop(), "");
        } catch (IgesException fault) {
            return Built.failed(fault.causeOfLosing(part.entity()));
        } catch (IllegalArgumentException fault) {
            return Built.failed(String.valueOf(fault.getMessage()));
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
        if (built.flaw > NOTED_FLAW) {
            flawed.add(part.entity());
        }
        if (built.emptyLoop) {
            withEmptyLoop.add(part.entity());
        }
        String fault = built.fault;
        Transform placement = part.placement();
        try {
            for (Face face : built.faces) {
                NurbsSurface surface =
                        placement.isIdentity() ? face.surface() : face.surface().transformed(placement);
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
