package org.bonjean.polygons;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.support.DoubleList;

/**
 * A node of a VRML file, with the numbers of each field. The nodes in all its fields are its children.
 *
 * @param name the name that a person gave it with DEF, or empty
 */
record VrmlNode(String type, String name, int line, Map<String, DoubleList> fields, List<VrmlNode> children) {
    double[] numbers(String field) {
        DoubleList numbers = fields.get(field);
        return numbers == null ? new double[0] : numbers.toArray();
    }

    /** The node's own placement, by the fields that the transforming nodes of both versions use. */
    Transform placement() {
        double[] m = numbers("matrix");
        if (m.length == 16) {
            IntFunction<Vec3> row = i -> new Vec3(m[4 * i], m[4 * i + 1], m[4 * i + 2]);
            return new Transform(row.apply(0), row.apply(1), row.apply(2), row.apply(3));
        }
        Vec3 centre = vector("center", Vec3.ZERO);
        Vec3 scale = vector("scale", vector("scaleFactor", new Vec3(1, 1, 1)));
        return Transform.translation(centre.times(-1))
                .then(rotation("scaleOrientation", -1))
                .then(new Transform(
                        Vec3.X.times(scale.x()), Vec3.Y.times(scale.y()), Vec3.Z.times(scale.z()), Vec3.ZERO))
                .then(rotation("scaleOrientation", 1))
                .then(rotation("rotation", 1))
                .then(Transform.translation(centre.plus(vector("translation", Vec3.ZERO))));
    }

    private Vec3 vector(String field, Vec3 absent) {
        double[] numbers = numbers(field);
        return numbers.length == 3 ? Vec3.at(numbers, 0) : absent;
    }

    private Transform rotation(String field, int way) {
        double[] numbers = numbers(field);
        return numbers.length == 4 && Vec3.at(numbers, 0).length() > 0
                ? Transform.rotation(Vec3.at(numbers, 0), way * numbers[3])
                : Transform.IDENTITY;
    }
}
