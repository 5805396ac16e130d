package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bonjean.compartment.divide.Subdivision;
import org.bonjean.compartment.heal.DeckCloser;
import org.bonjean.compartment.heal.HealedShell;
import org.bonjean.compartment.heal.Mirror;
import org.bonjean.compartment.heal.Sewer;
import org.bonjean.compartment.heal.SlitFiller;
import org.bonjean.compartment.leak.LeakFinder;
import org.bonjean.compartment.measure.TileMemo;
import org.bonjean.compartment.result.Shortfalls;
import org.bonjean.compartment.result.Survey;
import org.bonjean.compartment.tile.Repairs;
import org.bonjean.compartment.tile.TileIndex;
import org.bonjean.compartment.tile.TileMesh;
import org.bonjean.compartment.tile.Tiler;
import org.bonjean.compartment.tile.Tolerances;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.support.Parallel;
import org.bonjean.geometry.text.Numbers;

/**
 * A surface model with its seams sewn, mirrored and closed as need be. It can be analysed with any planes, from any
 * thread, and keeps the work that does not depend on them.
 */
public final class HealedModel {
    private static final double WIDEST_GAP_SHARE = 0.01;

    private final SurfaceModel model;
    private final HealOptions options;
    private final Tolerances tolerances;
    private final Repairs repairs;
    private final List<Finding> completions = new ArrayList<>();
    private final Subdivision.Base base;
    private final TileMemo memo;

    private HealedModel(SurfaceModel model, HealOptions options, Tolerances tolerances, Monitor monitor) {
        this.model = model;
        this.options = options;
        this.tolerances = tolerances;
        repairs = new Repairs(tolerances);
        TileMesh mesh = Tiler.tile(model, tolerances, monitor);
        TileIndex healed = heal(mesh, monitor);
        base = Subdivision.Base.of(healed, tolerances, monitor);
        memo = new TileMemo(mesh.points.size(), mesh.tiles.size(), healed.bounds);
    }

    /** Throws an {@link IllegalArgumentException} if the model has no sheet, or the gap is absurd for its size. */
    public static HealedModel of(SurfaceModel model, HealOptions options, Monitor monitor) {
        if (model.sheets().isEmpty()) {
            throw new IllegalArgumentException("the model has no surface");
        }
        Tolerances tolerances = Tolerances.of(Tiler.outline(model, monitor), options.gap());
        if (tolerances.gap() > WIDEST_GAP_SHARE * tolerances.size()) {
            throw new IllegalArgumentException("a gap of " + Numbers.length(tolerances.gap())
                    + " is too wide for this model: the gap is in metres, and may be at most "
                    + Numbers.brief(WIDEST_GAP_SHARE * tolerances.size()));
        }
        return new HealedModel(model, options, tolerances, monitor);
    }

    /**
     * Finds and measures the compartments.
     *
     * @param accuracy the relative error allowed in each compartment's volume and moments
     */
    public Arrangement analyse(List<Partition> planes, double accuracy, Monitor monitor) {
        if (!(accuracy > 0)) {
            throw new IllegalArgumentException("the accuracy must be more than zero, not " + accuracy);
        }
        Repairs allRepairs = repairs.copy();
        Subdivision layout = base.layOut(planes, allRepairs, monitor);
        Monitor muted = monitor.muted();
        Supplier<List<Finding>> leaks = Parallel.meanwhile(
                () -> new LeakFinder(layout, tolerances).find(gap -> layOutWithGap(gap, planes, muted), muted));
        Survey survey = new Survey(layout, allRepairs, memo, tolerances, accuracy, monitor);
        survey.slivers.report(allRepairs);
        List<Finding> findings = new ArrayList<>(completions);
        findings.addAll(leaks.get());
        findings.addAll(allRepairs.findings());
        findings.addAll(Shortfalls.of(survey, planes, bounds(), accuracy));
        return new Arrangement(layout, survey, findings);
    }

    /** The widest gap that is taken as closed, in metres. */
    public double gap() {
        return tolerances.gap();
    }

    /** The completed surface model, from which both methods start. */
    public HealedShell shell() {
        return new HealedShell(base.touches().surroundings, tolerances);
    }

    /** The box around the healed model, with its mirrored side. */
    public Box bounds() {
        return base.touches().surroundings.bounds;
    }

    /** The other half comes before any gap is sewn, or sewing might draw the keel off the centre plane. */
    private TileIndex heal(TileMesh mesh, Monitor monitor) {
        int[] free = Sewer.joinExact(mesh, tolerances, repairs, monitor);
        boolean completes = options.closing() == Closing.AUTO;
        OptionalDouble centre = completes ? Mirror.centreOfHalf(mesh, free, tolerances) : OptionalDouble.empty();
        if (centre.isPresent()) {
            completions.add(Mirror.addOtherSide(mesh, centre.getAsDouble()));
            free = Mirror.borders(mesh, free, centre.getAsDouble(), tolerances);
        }
        free = Sewer.sew(mesh, free, tolerances, repairs, monitor);
        return completes && free.length > 0 ? close(mesh, free, centre, monitor) : new TileIndex(mesh, tolerances);
    }

    private TileIndex close(TileMesh mesh, int[] freeWhileOpen, OptionalDouble centre, Monitor monitor) {
        int[] free = freeWhileOpen;
        TileIndex surroundings = new TileIndex(mesh, tolerances);
        int open = mesh.tiles.size();
        completions.addAll(DeckCloser.close(surroundings, centre, tolerances, monitor));
        boolean lidded = mesh.tiles.size() > open;
        if (lidded) {
            free = Sewer.sew(
                    mesh,
                    IntStream.concat(Arrays.stream(free), IntStream.range(3 * open, 3 * mesh.tiles.size()))
                            .toArray(),
                    tolerances,
                    repairs,
                    monitor);
        }
        List<Finding> filled = SlitFiller.fill(mesh, free, tolerances);
        completions.addAll(filled);
        return lidded || !filled.isEmpty() ? new TileIndex(mesh, tolerances) : surroundings;
    }

    private Subdivision layOutWithGap(double gap, List<Partition> planes, Monitor monitor) {
        HealedModel wider = new HealedModel(model, options, tolerances.withGap(gap), monitor);
        return wider.base.layOut(planes, wider.repairs, monitor);
    }
}
