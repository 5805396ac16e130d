package org.bonjean.compartment.tile;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.Segment;
import org.bonjean.geometry.mesh.Triangle;

/** A closed line of points round an opening. It need not be flat. */
public record Outline(List<Vec3> points) {
    public static Outline of(TileMesh mesh, int[] numbers) {
        List<Vec3> points = new ArrayList<>();
        for (int point : numbers) {
            points.add(mesh.points.get(point));
        }
        return new Outline(points);
    }

    public Segment side(int index) {
        return new Segment(points.get(index), points.get((index + 1) % points.size()));
    }

    /** The centre of the line's length. */
    public Vec3 centre() {
        Vec3 sum = Vec3.ZERO;
        double length = 0;
        for (int i = 0; i < points.size(); i++) {
            sum = sum.plus(side(i).at(0.5), side(i).length());
            length += side(i).length();
        }
        return length > 0 ? sum.times(1 / length) : points.get(0);
    }

    /** The direction from which the opening looks largest, with that area as its length. */
    public Vec3 vectorArea() {
        Vec3 area = Vec3.ZERO;
        for (int i = 0; i < points.size(); i++) {
            area = area.plus(new Triangle(points.get(0), side(i).from(), side(i).to()).vectorArea());
        }
        return area;
    }

    public double area() {
        return vectorArea().length();
    }

    /** The sides of the rectangle that holds the opening and lies along its longest side, the longer one first. */
    public double[] dimensions() {
        Vec3 normal = vectorArea().unit();
        Vec3 along = Vec3.ZERO;
        for (int i = 0; i < points.size(); i++) {
            along = side(i).length() > along.length() ? side(i).direction() : along;
        }
        Vec3 across = normal.cross(along).unit();
        double one = extent(across.length() > 0 ? across.cross(normal) : along.unit());
        double other = extent(across);
        return new double[] {Math.max(one, other), Math.min(one, other)};
    }

    private double extent(Vec3 direction) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Vec3 point : points) {
            least = Math.min(least, point.dot(direction));
            most = Math.max(most, point.dot(direction));
        }
        return most - least;
    }
}
