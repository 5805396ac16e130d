package org.bonjean.compartment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ForkJoinPool;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bonjean.geometry.Axis;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;

/** What must hold for any model. {@code -Djqwik.tries.default=1000} tries more than the usual few. */
class InvariantsTest {
    private static final String SEED = "20260101";
    private static final HealOptions AS_DRAWN = new HealOptions(OptionalDouble.empty(), Closing.NONE);

    @Property(seed = SEED)
    void tanksHaveTheirVolumesHoweverTheyAreDrawn(@ForAll long seed) {
        Scenes scenes = new Scenes(seed);
        Scenes.Scene scene = scenes.tanks();
        assertVolumes(Shapes.analyse(scene.faces()), scene.volumes());
        assertVolumes(Shapes.analyse(scenes.redrawn(scene.faces()), AS_DRAWN, 1e-5), scene.volumes());
    }

    @Property(seed = SEED)
    void theStatedErrorCoversTheTrueOneOnCurvedVessels(@ForAll long seed) {
        Scenes scenes = new Scenes(seed);
        Scenes.Scene scene = scenes.vessels();
        assertVolumes(Shapes.analyse(scene.faces()), scene.volumes());
        assertVolumes(Shapes.analyse(scenes.redrawn(scene.faces()), AS_DRAWN, 1e-5), scene.volumes());
    }

    @Property(seed = SEED)
    void aHalfHullWithBadSeamsIsCompletedAndPlanesKeepItsVolume(@ForAll long seed) {
        Scenes scenes = new Scenes(seed);
        Scenes.Scene scene = scenes.halfHull();
        Vec3 centre = scenes.hull().centre();
        assertVolumes(Shapes.analyse(scene.faces()), scene.volumes());
        Arrangement divided = Shapes.analyse(
                scene.faces(),
                Partition.at(Axis.X, centre.x()),
                Partition.at(Axis.Y, 0),
                Partition.at(Axis.Z, centre.z()));
        assertThat(divided.compartments()).hasSize(8);
        assertTotal(divided, scene.volumes()[0]);
    }

    @Property(seed = SEED)
    void redrawingAJumbleOrAddingAWallKeepsItsVolumes(@ForAll long seed) {
        Scenes scenes = new Scenes(seed);
        Scenes.Scene scene = scenes.jumble();
        Arrangement upright = Shapes.analyse(scene.faces());
        assertTotal(upright, scene.volumes()[0]);
        assertTotal(Shapes.analyse(Shapes.join(scene.faces(), scenes.bulkhead())), scene.volumes()[0]);
        Arrangement redrawn = Shapes.analyse(scenes.redrawn(scene.faces()), AS_DRAWN, 1e-5);
        // Whether a cell about as thin as the gap is a sliver may depend on the mesh; no larger one may.
        double least = 1e-5 * scene.volumes()[0];
        for (Compartment one : upright.compartments()) {
            assertThat(one.properties().volume() < least
                            || redrawn.compartments().stream()
                                    .anyMatch(other -> Math.abs(one.properties().volume()
                                                    - other.properties().volume())
                                            <= one.volumeError() + other.volumeError()))
                    .as(
                            "a twin of the compartment of %s m3 +- %s",
                            one.properties().volume(), one.volumeError())
                    .isTrue();
        }
    }

    @Property(seed = SEED, tries = 2)
    void oneThreadAndManyAgreeToTheLastDigit(@ForAll long seed) {
        List<Face> faces = new Scenes(seed).jumble().faces();
        assertThat(onThreads(4, faces)).isEqualTo(onThreads(1, faces));
    }

    private static List<Object> onThreads(int threads, List<Face> faces) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            Arrangement arrangement = pool.submit(() -> Shapes.analyse(faces)).join();
            return List.of(
                    arrangement.findings(),
                    arrangement.compartments().stream()
                            .map(each -> List.of(each.properties(), each.volumeError()))
                            .toList());
        } finally {
            pool.shutdown();
        }
    }

    private static void assertVolumes(Arrangement arrangement, double[] volumes) {
        double[] expected = Arrays.stream(volumes).sorted().toArray();
        List<Compartment> found = arrangement.compartments().stream()
                .sorted(Comparator.comparingDouble(each -> each.properties().volume()))
                .toList();
        assertThat(found).hasSize(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(found.get(i).properties().volume())
                    .isCloseTo(expected[i], within(found.get(i).volumeError()));
        }
        assertThat(arrangement.findings()).allMatch(finding -> finding.severity() == Finding.Severity.NOTE);
    }

    private static void assertTotal(Arrangement arrangement, double total) {
        double error = arrangement.compartments().stream()
                .mapToDouble(Compartment::volumeError)
                .sum();
        assertThat(Arrays.stream(Shapes.volumes(arrangement)).sum()).isCloseTo(total, within(error));
        assertThat(error).isLessThan(1e-4 * total);
        assertThat(arrangement.isComplete()).isTrue();
    }
}
