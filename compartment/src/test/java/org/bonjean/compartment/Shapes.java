package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.brep.Sheet;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;

/** Faces of simple bodies, for tests. */
public final class Shapes {
    private static final double[] CIRCLE_KNOTS = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
    private static final int[][] CIRCLE = {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}
    };
    private static final double CORNER_WEIGHT = Math.sqrt(0.5);

    private Shapes() {}

    public static Arrangement analyse(List<? extends Sheet> sheets, Partition... planes) {
        return analyse(sheets, HealOptions.DEFAULT, planes);
    }

    public static Arrangement analyse(List<? extends Sheet> sheets, HealOptions options, Partition... planes) {
        return HealedModel.of(SurfaceModel.of(sheets), options, Monitor.SILENT)
                .analyse(List.of(planes), Monitor.SILENT);
    }

    public static Arrangement analyse(
            List<? extends Sheet> sheets, HealOptions options, double accuracy, Partition... planes) {
        return HealedModel.of(SurfaceModel.of(sheets), options, Monitor.SILENT)
                .analyse(List.of(planes), accuracy, Monitor.SILENT);
    }

    public static double[] volumes(Arrangement arrangement) {
        return arrangement.compartments().stream()
                .mapToDouble(compartment -> compartment.properties().volume())
                .toArray();
    }

    public static Box block(double x0, double x1, double y0, double y1, double z0, double z1) {
        return new Box(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1));
    }

    public static Face face(NurbsSurface surface) {
        return Face.untrimmed(surface, Label.named(""));
    }

    /** The section of a box at a position along an axis. */
    public static Face wall(Axis axis, double position, Box extent) {
        Vec3 size = extent.size();
        Vec3 corner = new Plane(axis.direction(), position).project(extent.min());
        return face(NurbsSurface.parallelogram(
                corner,
                axis == Axis.X ? Vec3.Y.times(size.y()) : Vec3.X.times(size.x()),
                axis == Axis.Z ? Vec3.Y.times(size.y()) : Vec3.Z.times(size.z())));
    }

    /** Aft, fore, starboard, port, bottom and top. */
    public static List<Face> box(Box box) {
        return box(box, 0);
    }

    public static List<Face> box(Box box, double overshoot) {
        List<Face> faces = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            faces.add(wall(axis, axis.of(box.min()), box.grown(overshoot)));
            faces.add(wall(axis, axis.of(box.max()), box.grown(overshoot)));
        }
        return faces;
    }

    public static NurbsCurve circle(Vec3 centre, double uRadius, double vRadius) {
        double[] points = new double[27];
        double[] weights = new double[9];
        for (int i = 0; i < 9; i++) {
            centre.plus(Vec3.X, uRadius * CIRCLE[i][0])
                    .plus(Vec3.Y, vRadius * CIRCLE[i][1])
                    .store(points, i);
            weights[i] = i % 2 == 0 ? 1 : CORNER_WEIGHT;
        }
        return new NurbsCurve(new KnotVector(2, CIRCLE_KNOTS), points, weights);
    }

    /** A profile, with x along the axis and y as the radius, turned about an axis. */
    public static Face revolved(NurbsCurve profile, Vec3 origin, Vec3 axis) {
        Vec3 first = axis.perpendicular();
        Vec3 second = axis.cross(first);
        int count = profile.knots().count();
        double[] points = new double[27 * count];
        double[] weights = new double[9 * count];
        for (int k = 0; k < weights.length; k++) {
            Vec3 control = profile.controlPoint(k % count);
            int[] round = CIRCLE[k / count];
            origin.plus(axis, control.x())
                    .plus(first, control.y() * round[0])
                    .plus(second, control.y() * round[1])
                    .store(points, k);
            weights[k] = profile.weight(k % count) * (k / count % 2 == 0 ? 1 : CORNER_WEIGHT);
        }
        return face(new NurbsSurface(profile.knots(), new KnotVector(2, CIRCLE_KNOTS), points, weights));
    }

    public static Face sphere(Vec3 centre, double radius, Vec3 pole) {
        double[] half = {-radius, 0, 0, -radius, radius, 0, 0, radius, 0, radius, radius, 0, radius, 0, 0};
        double[] weights = {1, CORNER_WEIGHT, 1, CORNER_WEIGHT, 1};
        return revolved(new NurbsCurve(new KnotVector(2, 0, 0, 0, 1, 1, 2, 2, 2), half, weights), centre, pole);
    }

    public static Face tube(Vec3 from, Vec3 to, double radius) {
        return revolved(
                NurbsCurve.polyline(new Vec3(0, radius, 0), new Vec3(from.distance(to), radius, 0)),
                from,
                to.minus(from).unit());
    }

    /** A closed cylinder as one surface, creased where the ends meet the side. */
    public static Face cylinder(Vec3 from, Vec3 to, double radius) {
        double length = from.distance(to);
        return revolved(
                NurbsCurve.polyline(
                        Vec3.ZERO, new Vec3(0, radius, 0), new Vec3(length, radius, 0), new Vec3(length, 0, 0)),
                from,
                to.minus(from).unit());
    }

    /** A flat disc, as a trimmed square. */
    public static Face disc(Vec3 centre, double radius, Vec3 normal) {
        Vec3 first = normal.perpendicular().times(4 * radius);
        Vec3 second = normal.cross(first);
        return new Face(
                NurbsSurface.parallelogram(centre.plus(first, -0.5).plus(second, -0.5), first, second),
                Loop.of(circle(new Vec3(0.5, 0.5, 0), 0.25, 0.25)),
                List.of(),
                Label.named(""));
    }

    /** The stretch between two shares of the length of the port side of Wigley's hull, wall-sided above the draught. */
    public static Face wigley(double length, double beam, double draught, double depth, double from, double to) {
        double[] shares = {from, (from + to) / 2, to};
        double[] fullness = {4 * from * (1 - from), 2 * (from + to) - 4 * from * to, 4 * to * (1 - to)};
        double[] heights = {0, draught / 2, draught, (draught + depth) / 2, depth};
        double[] points = new double[45];
        for (int k = 0; k < 15; k++) {
            new Vec3(length * shares[k % 3], k < 3 ? 0 : beam / 2 * fullness[k % 3], heights[k / 3]).store(points, k);
        }
        return face(
                NurbsSurface.polynomial(KnotVector.bezier(2), new KnotVector(2, 0, 0, 0, 0.5, 0.5, 1, 1, 1), points));
    }

    public static double wigleyVolume(double length, double beam, double draught, double depth) {
        return 2.0 / 3 * length * beam * (depth - draught / 3);
    }

    public static List<Face> join(List<Face> faces, Face... more) {
        return Stream.concat(faces.stream(), Arrays.stream(more)).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The kinds of the warnings and errors. */
    public static List<Finding.Kind> alarms(Arrangement arrangement) {
        return arrangement.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(Finding::kind)
                .toList();
    }

    public static double[] sortedVolumes(Arrangement arrangement) {
        return Arrays.stream(volumes(arrangement)).sorted().toArray();
    }

    public static boolean finds(Arrangement arrangement, Finding.Kind kind) {
        return arrangement.findings().stream().anyMatch(finding -> finding.kind() == kind);
    }
}
