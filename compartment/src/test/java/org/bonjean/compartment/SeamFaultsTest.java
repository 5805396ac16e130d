package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Plane;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small models of seams that are easily left open. */
class SeamFaultsTest {
    /** Once the model is turned, rounding puts the wall's edges now in front of the shell and now behind it. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 17, 61, 142, 233, 318})
    void aTurnedWallThatEndsExactlyOnAnotherIsTight(double degrees) {
        Box hull = Shapes.block(0, 274, -37, 37, 0, 71);
        Face stiffener = Shapes.wall(Axis.Y, 18, Shapes.block(0, 110, 0, 0, 0, 28));
        Transform motion = Transform.rotation(new Vec3(1, 2, 3), Math.toRadians(degrees))
                .then(Transform.translation(new Vec3(3000, -4000, 2000)));
        List<Face> faces = Shapes.join(Shapes.box(hull, 1.15), Shapes.wall(Axis.Y, -1, hull), stiffener);
        faces.replaceAll(face -> face.transformed(motion));

        Arrangement arrangement = Shapes.analyse(faces, new HealOptions(OptionalDouble.empty(), Closing.NONE), 1e-5);

        assertThat(arrangement.compartments())
                .satisfiesExactlyInAnyOrder(
                        narrow -> assertThat(narrow.properties().volume())
                                .isCloseTo(274 * 36 * 71, within(narrow.volumeError())),
                        wide -> assertThat(wide.properties().volume())
                                .isCloseTo(274 * 38 * 71, within(wide.volumeError())));
        assertThat(arrangement.findings()).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }

    /** A starboard half in five patches: the seams overlap by 19 mm, fit, gape by 6 mm, and overlap by 3.9 m. */
    @Test
    void theKeelIsSewnWherePatchesOverlapOnIt() {
        double length = 224.803;
        double[][] stretches = {{0, 42.3}, {42.281, 103.217}, {103.217, 141.835}, {141.841, 171.596}, {167.722, length}
        };
        Transform toStarboard = Transform.reflection(new Plane(Vec3.Y, 0));
        List<Face> faces = Stream.of(stretches)
                .map(ends -> Shapes.wigley(length, 81.916, 25.323, 43.545, ends[0] / length, ends[1] / length)
                        .transformed(toStarboard))
                .toList();

        assertThat(Shapes.volumes(Shapes.analyse(faces)))
                .containsExactly(new double[] {Shapes.wigleyVolume(length, 81.916, 25.323, 43.545)}, within(1.0));
    }
}
