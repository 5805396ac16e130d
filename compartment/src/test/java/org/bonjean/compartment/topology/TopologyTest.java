package org.bonjean.compartment.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bonjean.compartment.tile.Source;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.solid.Parabola;
import org.junit.jupiter.api.Test;

class TopologyTest {
    private static final Plate PLATE =
            new Plate(new Source(Source.Origin.MODEL, 0, Label.named("")), null, null, List.of(), Set.of(), 0);

    private final Topology topology = new Topology();

    /** Stacks domes on a ring, with loose ends, cycles, holes and other shells between the steps; then undoes it all. */
    @Property(tries = 60, seed = "1994")
    void operatorsKeepTheStructureSoundAndTheirInversesUndoThem(@ForAll long seed) {
        Random random = new Random(seed);
        Deque<Runnable> undo = new ArrayDeque<>();
        Topology model = new Topology();
        AppliedOperators applied = new AppliedOperators(model);
        Vertex first = model.mvs(Vec3.ZERO);
        undo.push(() -> model.kvs(first));
        List<Vertex> vertices = new ArrayList<>(List.of(first));
        Edge ring = model.mec(first, first, List.of());
        undo.push(() -> model.kec(ring));
        Face disc = model.mfkc(over(ring, 0), PLATE, model.outside);
        undo.push(() -> model.kfmc(disc));
        Face top = disc;
        for (int step = 1; step < 25; step++) {
            Vertex some = vertices.get(random.nextInt(vertices.size()));
            switch (random.nextInt(6)) {
                case 0 -> {
                    Vertex lone = model.mvs(Vec3.X);
                    undo.push(() -> model.kvs(lone));
                }
                case 1 -> {
                    Edge edge = model.mev(some, Vec3.Y, List.of(), random.nextBoolean());
                    vertices.add(edge.other(some));
                    undo.push(() -> model.kev(edge, edge.other(some)));
                }
                case 2 -> {
                    Edge edge = model.mec(some, first, List.of());
                    undo.push(() -> model.kec(edge));
                }
                case 3 -> {
                    Vertex inside = model.mvl(top, Vec3.Z);
                    undo.push(() -> model.kvl(inside));
                }
                case 4 -> {
                    Vertex inside = model.mvl(top, Vec3.Z);
                    Edge bridge = applied.mekl(Corner.startOf(top.loops.get(0)), new Corner(inside, null), List.of());
                    undo.push(() -> model.kvl(inside));
                    undo.push(() -> applied.keml(bridge));
                }
                default -> {
                    Face dome = model.mfr(over(ring, step), PLATE, model.outside, step, false, List.of(top.front));
                    top = dome;
                    undo.push(() -> model.kfr(dome));
                }
            }
            assertThat(Integrity.faultsOf(model)).isEmpty();
        }
        while (!undo.isEmpty()) {
            undo.pop().run();
            assertThat(Integrity.faultsOf(model)).isEmpty();
        }
        assertThat(model.census()).isEqualTo(new Census(0, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void joiningUndoesSplitting() {
        List<Parabola> arcs = List.of(new Parabola(Vec3.ZERO, Vec3.X, Vec3.Y));
        AppliedOperators applied = new AppliedOperators(topology);
        Vertex vertex = topology.mvs(Vec3.ZERO);
        Edge ring = topology.mec(vertex, vertex, arcs);
        Face disc = topology.mfkc(over(ring, 0), PLATE, topology.outside);
        topology.mfr(over(ring, 1), PLATE, topology.outside, 1, false, List.of(disc.front));
        Census before = topology.census();
        Vertex middle = applied.semv(ring, arcs, arcs).get(0).end;
        List<PartialEdge> border = disc.border();
        Edge chord = applied.mef(Corner.before(border.get(0)), Corner.before(border.get(1)), arcs);
        assertThat(topology.census()).isEqualTo(new Census(2, 3, 3, 0, 1, 0, 1));
        assertThat(Integrity.faultsOf(topology)).isEmpty();
        assertThatThrownBy(() -> applied.jekv(middle)).hasMessageContaining("inside a run");
        applied.kef(chord);
        applied.jekv(middle);
        assertThat(topology.census()).isEqualTo(before);
        assertThat(Integrity.faultsOf(topology)).isEmpty();
    }

    @Test
    void anOperatorThatDoesNotApplyChangesNothing() {
        Vertex start = topology.mvs(Vec3.ZERO);
        Vertex apart = topology.mvs(Vec3.Y);
        Edge edge = topology.mev(start, Vec3.X, List.of(), true);
        Census before = topology.census();
        assertThatThrownBy(() -> topology.kec(edge)).hasMessageContaining("no cycle");
        assertThatThrownBy(() -> topology.kvs(start)).hasMessageContaining("not alone");
        assertThatThrownBy(() -> topology.mec(start, apart, List.of())).hasMessageContaining("different shells");
        assertThatThrownBy(() -> topology.mfkc(over(edge, 0), PLATE, topology.outside))
                .hasMessageContaining("do not close");
        assertThat(topology.census()).isEqualTo(before);
    }

    @Test
    void theCheckFindsASpaceThatNoRegionStandsFor() {
        Vertex vertex = topology.mvs(Vec3.ZERO);
        Edge ring = topology.mec(vertex, vertex, List.of());
        topology.mec(vertex, vertex, List.of());
        topology.mfkc(over(ring, 0), PLATE, topology.outside);
        topology.mfkc(over(ring, 1), PLATE, topology.outside);
        assertThat(Integrity.faultsOf(topology)).containsExactly("The faces enclose 1 spaces, but there are 0 regions");
    }

    @Test
    void theCheckFindsASideInTheWrongRegion() {
        Vertex vertex = topology.mvs(Vec3.ZERO);
        Edge ring = topology.mec(vertex, vertex, List.of());
        Face disc = topology.mfkc(over(ring, 0), PLATE, topology.outside);
        topology.mfr(over(ring, 1), PLATE, topology.outside, 1, false, List.of(disc.back));
        assertThat(Integrity.faultsOf(topology))
                .isNotEmpty()
                .allMatch(fault -> fault.contains("disagree on the region"));
    }

    private static List<PartialEdge> over(Edge edge, int turn) {
        return List.of(new PartialEdge(edge, true, new PartialEdge.Incidence(turn, 0, Vec3.ZERO, List.of())));
    }
}
