package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Interval;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Loop;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.DoubleList;

/** Random models, and the ways of redrawing a model that must not change its compartments. */
final class Scenes {
    /** Faces, and the volumes that they enclose; where those are not known one by one, only their total. */
    record Scene(List<Face> faces, double[] volumes) {}

    private final SplittableRandom random;
    private final Box hull;
    // As wide as real seams gape.
    private final double slip;

    Scenes(long seed) {
        random = new SplittableRandom(seed);
        double length = random.nextDouble(10, 300);
        double beam = length * random.nextDouble(0.15, 0.4);
        hull = Shapes.block(0, length, -beam / 2, beam / 2, 0, length * random.nextDouble(0.1, 0.3));
        slip = 2e-4 * length;
    }

    /** A barge divided again and again by walls that fit, stop short, are drawn twice, or cross other walls. */
    Scene tanks() {
        List<Face> faces =
                Shapes.box(hull, random.nextBoolean() ? 0 : hull.size().z() * random.nextDouble(0.01, 0.15));
        DoubleList volumes = new DoubleList();
        divide(hull, 1 + random.nextInt(4), faces, volumes);
        return new Scene(faces, volumes.toArray());
    }

    private void divide(Box room, int depth, List<Face> faces, DoubleList volumes) {
        Axis axis = Axis.values()[random.nextInt(3)];
        if (depth == 0) {
            volumes.add(room.size().x() * room.size().y() * room.size().z());
            if (random.nextInt(4) == 0) {
                faces.addAll(Shapes.box(room));
            } else if (random.nextInt(4) == 0) {
                faces.add(Shapes.wall(
                        axis,
                        axis.of(room.centre()),
                        new Box(room.min(), room.min().lerp(room.max(), 0.4))));
            }
            return;
        }
        double position =
                axis.of(room.min().lerp(room.max(), random.nextBoolean() ? 0.5 : random.nextDouble(0.35, 0.65)));
        for (int copies = random.nextInt(5) == 0 ? 2 : 1; copies > 0; copies--) {
            faces.add(Shapes.wall(
                    axis, position, room.grown(random.nextBoolean() ? 0 : slip * random.nextDouble(-1, 1))));
        }
        Plane plane = new Plane(axis.direction(), position);
        divide(new Box(room.min(), plane.project(room.max())), depth - 1, faces, volumes);
        divide(new Box(plane.project(room.min()), room.max()), depth - 1, faces, volumes);
    }

    /** A sphere and a cylinder in a barge, each cut by one bulkhead; the cylinder may stand on the bottom. */
    Scene vessels() {
        Vec3 size = hull.size();
        double radius = Math.min(size.x() / 5, Math.min(size.y(), size.z()) / 2) * random.nextDouble(0.2, 0.9);
        Vec3 centre = new Vec3(size.x() / 4, 0, size.z() / 2);
        double cap = radius * random.nextDouble(0.2, 1.8);
        double first = centre.x() - radius + cap;
        double sphere = 4 * Math.PI / 3 * Math.pow(radius, 3);
        double capVolume = Math.PI * cap * cap * (radius - cap / 3);
        double height = size.z() * random.nextDouble(0.3, 0.7);
        Vec3 foot = new Vec3(0.75 * size.x(), 0, random.nextBoolean() ? 0 : size.z() / 5);
        Vec3 head = foot.plus(Vec3.Z, height);
        double angle = random.nextBoolean() ? Math.PI / 2 : random.nextDouble(0.6, 2.5);
        double second = foot.x() - radius * Math.cos(angle);
        double segment = height * radius * radius * (angle - Math.sin(angle) * Math.cos(angle));
        double cylinder = Math.PI * radius * radius * height;
        List<Face> faces = Shapes.join(
                Shapes.box(hull),
                Shapes.sphere(centre, radius, random.nextBoolean() ? Vec3.X : direction()),
                Shapes.wall(Axis.X, first, hull),
                Shapes.wall(Axis.X, second, hull.grown(slip * 50)));
        if (random.nextBoolean()) {
            faces.add(Shapes.cylinder(foot, head, radius));
        } else {
            faces.addAll(List.of(Shapes.tube(foot, head, radius), Shapes.disc(head, radius, Vec3.Z)));
            faces.addAll(foot.z() == 0 ? List.of() : List.of(Shapes.disc(foot, radius, Vec3.Z)));
        }
        double section = size.y() * size.z();
        return new Scene(faces, new double[] {
            capVolume,
            sphere - capVolume,
            segment,
            cylinder - segment,
            first * section - capVolume,
            (second - first) * section - (sphere - capVolume) - segment,
            (size.x() - second) * section - (cylinder - segment)
        });
    }

    /** A barge that planes, spheres and cylinders at any attitude cut to pieces. Its one volume is their total. */
    Scene jumble() {
        List<Face> faces = Shapes.box(hull);
        double room = Math.min(hull.size().y(), hull.size().z()) / 2;
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            Vec3 centre =
                    hull.centre().plus(Vec3.X, room * random.nextDouble(-1, 1)).plus(direction(), 0.2 * room);
            Vec3 axis = direction();
            faces.add(
                    random.nextBoolean()
                            ? Shapes.sphere(centre, room * random.nextDouble(0.3, 0.75), axis)
                            : Shapes.cylinder(
                                    centre.plus(axis, -0.55 * room),
                                    centre.plus(axis, 0.55 * room),
                                    room * random.nextDouble(0.2, 0.5)));
        }
        faces.add(bulkhead());
        return new Scene(
                faces,
                new double[] {hull.size().x() * hull.size().y() * hull.size().z()});
    }

    /** A raked and skewed bulkhead near the middle, which runs out through the shell. */
    Face bulkhead() {
        Vec3 across = Vec3.Y
                .plus(Vec3.X, random.nextDouble(-0.3, 0.3))
                .times(1.2 * hull.size().y());
        Vec3 up = Vec3.Z
                .plus(Vec3.X, random.nextDouble(-0.3, 0.3))
                .times(1.2 * hull.size().z());
        Vec3 centre = hull.centre().plus(Vec3.X, hull.size().z() * random.nextDouble(-0.3, 0.3));
        return Shapes.face(NurbsSurface.parallelogram(centre.plus(across, -0.5).plus(up, -0.5), across, up));
    }

    /** One side of Wigley's hull in patches that gape or overlap at the seams, open on top. */
    Scene halfHull() {
        Vec3 size = hull.size();
        double draught = size.z() * random.nextDouble(0.4, 0.8);
        int count = 1 + random.nextInt(5);
        List<Face> faces = new ArrayList<>();
        double from = 0;
        for (int i = 1; i <= count; i++) {
            double to = i == count ? 1 : (i + random.nextDouble(-0.3, 0.3)) / count;
            faces.add(Shapes.wigley(size.x(), size.y(), draught, size.z(), from, to));
            from = to + new double[] {0, random.nextDouble(-1e-4, 1e-4), -random.nextDouble(0.02)}[random.nextInt(3)];
        }
        Transform side = random.nextBoolean() ? Transform.IDENTITY : Transform.reflection(new Plane(Vec3.Y, 0));
        faces.replaceAll(face -> face.transformed(side));
        return new Scene(faces, new double[] {Shapes.wigleyVolume(size.x(), size.y(), draught, size.z())});
    }

    Box hull() {
        return hull;
    }

    /** The same faces in another order, some inside out, some in two parts, and all turned and moved far away. */
    List<Face> redrawn(List<Face> faces) {
        List<Face> redrawn = new ArrayList<>();
        for (Face face : faces) {
            boolean natural = face.outer() == null;
            Face maybeFlipped = natural && random.nextBoolean() ? flipped(face) : face;
            redrawn.addAll(natural && random.nextInt(3) == 0 ? halves(maybeFlipped) : List.of(maybeFlipped));
        }
        Collections.shuffle(redrawn, new Random(random.nextLong()));
        Transform motion = Transform.rotation(direction(), random.nextDouble(6))
                .then(Transform.translation(direction().times(20 * hull.size().x())));
        redrawn.replaceAll(face -> face.transformed(motion));
        return redrawn;
    }

    private static Face flipped(Face face) {
        NurbsSurface surface = face.surface();
        int rows = surface.vKnots().count();
        double[] weights = new double[rows * surface.uKnots().count()];
        double[] points = new double[3 * weights.length];
        for (int k = 0; k < weights.length; k++) {
            surface.controlPoint(k / rows, k % rows).store(points, k);
            weights[k] = surface.weight(k / rows, k % rows);
        }
        return Shapes.face(new NurbsSurface(surface.vKnots(), surface.uKnots(), points, weights));
    }

    private List<Face> halves(Face face) {
        Interval u = face.surface().uKnots().domain();
        Interval v = face.surface().vKnots().domain();
        Vec3 low = new Vec3(u.at(random.nextDouble(0.2, 0.8)), v.min(), 0);
        Vec3 high = new Vec3(u.at(random.nextDouble(0.2, 0.8)), v.max(), 0);
        return Stream.of(u.min(), u.max())
                .map(end -> new Face(
                        face.surface(),
                        Loop.of(NurbsCurve.polyline(
                                low, high, new Vec3(end, v.max(), 0), new Vec3(end, v.min(), 0), low)),
                        List.of(),
                        face.label()))
                .toList();
    }

    private Vec3 direction() {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }
}
