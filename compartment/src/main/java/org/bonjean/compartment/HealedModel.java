package org.bonjean.compartment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bonjean.geometry.Box;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.SurfaceModel;

/** A surface model with its seams sewn, mirrored and closed as need be. It can be analysed with any planes, from any thread. */
public final class HealedModel {
    private final SurfaceModel model;
    private final HealOptions options;
    private final Tolerances tolerances;
    private final TileMesh mesh;
    private final Repairs repairs;
    private final List<Finding> completions = new ArrayList<>();

    private HealedModel(SurfaceModel model, HealOptions options, Monitor monitor) {
        this.model = model;
        this.options = options;
        tolerances = Tolerances.of(Tiler.outline(model), options.gap());
        repairs = new Repairs(tolerances);
        mesh = Tiler.tile(model, tolerances, monitor);
        Sewer.sew(mesh, tolerances, repairs, monitor);
        if (options.closing() == Closing.AUTO && !mesh.tiles.isEmpty()) {
            complete(monitor);
        }
    }

    /** Throws an {@link IllegalArgumentException} if the model has no sheet. */
    public static HealedModel of(SurfaceModel model, HealOptions options, Monitor monitor) {
        if (model.sheets().isEmpty()) {
            throw new IllegalArgumentException("the model has no surface");
        }
        return new HealedModel(model, options, monitor);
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
        Layout layout = Layout.of(mesh, planes, tolerances, allRepairs, monitor);
        Survey survey = new Survey(layout, allRepairs, tolerances, accuracy, monitor);
        List<Finding> findings = new ArrayList<>(completions);
        findings.addAll(new LeakFinder(layout, tolerances).find(gap -> layoutWithGap(gap, planes, monitor), monitor));
        findings.addAll(survey.findings(planes));
        return new Arrangement(layout, survey, findings);
    }

    /** The widest gap that is taken as closed, in metres. */
    public double gap() {
        return tolerances.gap();
    }

    /** The box around the healed model, with its mirrored side. */
    public Box bounds() {
        return Box.around(mesh.coordinates());
    }

    private void complete(Monitor monitor) {
        OptionalDouble centre = Mirror.centreOfHalf(mesh, tolerances);
        if (centre.isPresent()) {
            completions.add(Mirror.addOtherSide(mesh, centre.getAsDouble()));
            Sewer.sew(mesh, tolerances, repairs, monitor);
        }
        int open = mesh.tiles.size();
        completions.addAll(DeckCloser.close(new Surroundings(mesh, tolerances), centre, tolerances));
        if (mesh.tiles.size() > open) {
            Sewer.sew(mesh, tolerances, repairs, monitor);
        }
        completions.addAll(SlitFiller.fill(mesh, TileMesh.freeSides(mesh.edges()), tolerances));
    }

    private Layout layoutWithGap(double gap, List<Partition> planes, Monitor monitor) {
        HealedModel wider = new HealedModel(model, new HealOptions(OptionalDouble.of(gap), options.closing()), monitor);
        return Layout.of(wider.mesh, planes, wider.tolerances, wider.repairs, monitor);
    }
}
