package org.bonjean.compartment.heal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bonjean.compartment.Closing;
import org.bonjean.compartment.Finding;
import org.bonjean.compartment.HealOptions;
import org.bonjean.compartment.complete.Addition;
import org.bonjean.compartment.complete.Completion;
import org.bonjean.compartment.complete.DeckCloser;
import org.bonjean.compartment.gap.Gaps;
import org.bonjean.compartment.tile.Elapsed;
import org.bonjean.compartment.tile.Skins;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tiler;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.support.IntList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns loose faces into a completed surface model. */
public final class Healer {
    private static final Logger LOG = LoggerFactory.getLogger(Healer.class);

    /** The model after some steps. Each step makes a new one, and leaves the old as it was. */
    private record Draft(Sewn sewn, List<Finding> findings, double areaAdded) {
        TileMesh mesh() {
            return sewn.mesh();
        }

        Draft after(Sewn next) {
            return new Draft(
                    new Sewn(next.mesh(), next.free(), sewn.repairs().plus(next.repairs())), findings, areaAdded);
        }

        Draft told(List<Finding> more) {
            List<Finding> all = new ArrayList<>(findings);
            all.addAll(more);
            return new Draft(sewn, all, areaAdded);
        }
    }

    /** A draft with its index, and its edges judged. */
    private record Judged(Draft draft, TileIndex index, Gaps gaps) {}

    private final Tolerances tolerances;
    private final Monitor monitor;

    private Healer(Tolerances tolerances, Monitor monitor) {
        this.tolerances = tolerances;
        this.monitor = monitor;
    }

    public static HealedShell heal(SurfaceModel model, HealOptions options, Tolerances tolerances, Monitor monitor) {
        return new Healer(tolerances, monitor).heal(model, options, true);
    }

    /** The other half comes before any gap is sewn, or sewing might draw the keel off the centre plane. */
    private HealedShell heal(SurfaceModel model, HealOptions options, boolean mayRefine) {
        long start = System.nanoTime();
        TileMesh loose = Tiler.tile(model, tolerances, monitor);
        LOG.debug(
                "Meshed {} sheets into {} tiles in {} ms",
                model.sheets().size(),
                loose.tiles.size(),
                Elapsed.millis(start));
        start = System.nanoTime();
        Sewn joined = Sewer.joinExact(loose, tolerances, monitor);
        boolean closes = options.closing() == Closing.AUTO;
        Draft whole = mirrored(new Draft(joined, List.of(), 0), options);
        TileIndex index = TileIndex.of(whole.mesh(), tolerances);
        OptionalDouble finer = mayRefine ? Skins.chordToKeepApart(index) : OptionalDouble.empty();
        if (finer.isPresent()) {
            return new Healer(tolerances.withChord(finer.getAsDouble()), monitor).heal(model, options, false);
        }
        Judged gaping = new Judged(whole, index, Gaps.of(index, closes, monitor));
        Judged done = closes ? filled(sewn(decked(gaping))) : sewn(gaping);
        List<ClosedBody> bodies = ClosedBody.among(model, loose, joined, tolerances, monitor);
        Draft draft = done.draft;
        LOG.debug(
                "Healed them in {} ms: {} free sides of {} are left, and {} bodies are closed",
                Elapsed.millis(start),
                draft.sewn.free().length,
                joined.free().length,
                bodies.size());
        return new HealedShell(
                done.index, done.gaps, bodies, draft.sewn.repairs(), draft.findings, loose.area(), draft.areaAdded);
    }

    private Draft mirrored(Draft draft, HealOptions options) {
        Completion completion = Completion.of(draft.mesh(), draft.sewn.free(), options, tolerances);
        return with(draft, completion.otherHalf(), completion.seam());
    }

    /** The rim of a deck hangs together only after the seams that run up to it are sewn. */
    private Judged decked(Judged gaping) {
        Draft open = stitched(gaping);
        TileIndex index = indexed(open, gaping.index);
        Draft closed = with(open, DeckCloser.close(index, monitor), new int[0]);
        return closed.mesh() == gaping.index.mesh
                ? new Judged(closed, index, gaping.gaps.asDecked(monitor))
                : judged(closed, index);
    }

    private Judged sewn(Judged gaping) {
        Draft draft = stitched(gaping);
        return draft.mesh() == gaping.index.mesh ? gaping : judged(draft, gaping.index);
    }

    private Draft stitched(Judged gaping) {
        Draft draft = gaping.draft;
        Sewn sewn = Sewer.sewGaps(draft.mesh(), draft.sewn.free(), gaping.gaps::sewingReach, tolerances, monitor);
        return sewn.mesh() == draft.mesh() ? draft : draft.after(sewn);
    }

    private Judged filled(Judged split) {
        Addition fillings = SlitFiller.fill(split.draft.mesh(), split.draft.sewn.free(), tolerances);
        return fillings.findings().isEmpty() ? split : judged(with(split.draft, fillings, new int[0]), split.index);
    }

    private Judged judged(Draft draft, TileIndex last) {
        TileIndex index = indexed(draft, last);
        return new Judged(draft, index, Gaps.of(index, false, monitor));
    }

    private TileIndex indexed(Draft draft, TileIndex last) {
        return last.mesh == draft.mesh() ? last : TileIndex.of(draft.mesh(), tolerances);
    }

    /** Joins added tiles to the free sides, and to some others. */
    private Draft with(Draft draft, Addition addition, int[] otherSides) {
        TileMesh mesh = addition.mesh();
        int first = draft.mesh().tiles.size();
        if (mesh.tiles.size() == first) {
            return draft.told(addition.findings());
        }
        TileMesh added = new TileMesh(mesh.points, mesh.tiles.subList(first, mesh.tiles.size()));
        IntList borders = new IntList();
        borders.addAll(draft.sewn.free());
        borders.addAll(otherSides);
        for (int side : TileMesh.freeSides(added.edges())) {
            borders.add(3 * first + side);
        }
        return new Draft(draft.sewn, draft.findings, draft.areaAdded + added.area())
                .told(addition.findings())
                .after(Sewer.joinExact(mesh, borders.toArray(), tolerances, monitor));
    }
}
