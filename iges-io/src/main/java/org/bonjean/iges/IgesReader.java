package org.bonjean.iges;

import java.util.ArrayList;
import java.util.List;
import org.bonjean.exchange.FileFacts;
import org.bonjean.exchange.LengthUnit;
import org.bonjean.exchange.LostSurface;
import org.bonjean.exchange.ModelFile;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.text.Numbers;
import org.bonjean.iges.Assembly.Part;

/** Reads IGES text into a surface model. */
public final class IgesReader {
    private final IgesFile file;
    private final ReadOptions options;
    private final List<String> notes = new ArrayList<>();

    private IgesReader(IgesFile file, ReadOptions options) {
        this.file = file;
        this.options = options;
    }

    public static boolean recognises(byte[] text) {
        return Lines.looksLikeIges(text);
    }

    /** Reads text of one byte a letter, or UTF-8. The name is for messages. */
    public static ModelFile read(String name, byte[] text, ReadOptions options, Monitor monitor)
            throws ModelFileException {
        try {
            return new IgesReader(new IgesFile(text), options).read(monitor);
        } catch (IgesException fault) {
            throw new ModelFileException(name, String.valueOf(fault.getMessage()));
        }
    }

    private ModelFile read(Monitor monitor) {
        double metresPerUnit = metresPerUnit();
        Ownership ownership = Ownership.of(file);
        Labels labels = new Labels(file);
        Assembly assembly = Assembly.unfold(file, ownership, labels, Transform.scaling(metresPerUnit));
        Shapes shapes = Shapes.of(file, ownership, select(assembly.parts()), monitor);
        List<LostSurface> lost = new ArrayList<>(assembly.lost());
        lost.addAll(shapes.lost());
        if (shapes.faces().isEmpty() && !lost.isEmpty()) {
            throw IgesException.fatal(
                    lost.get(0).message() + (lost.size() > 1 ? "; nor can " + (lost.size() - 1) + " more" : ""));
        }
        noteStrays(assembly.strays());
        notes.addAll(shapes.notes());
        GlobalSection global = file.global();
        FileFacts facts = new FileFacts(
                global.format(),
                global.exporter(),
                global.unit(),
                global.modelScale(),
                metresPerUnit,
                Census.layers(assembly.parts(), labels.layerNames()),
                Census.entities(file));
        return new ModelFile(SurfaceModel.of(shapes.faces()), shapes.curves(), facts, notes, lost);
    }

    private double metresPerUnit() {
        LengthUnit chosen = options.unit();
        if (chosen != null) {
            return chosen.metres();
        }
        GlobalSection global = file.global();
        LengthUnit unit = global.unit();
        if (unit == null || Double.isNaN(global.modelScale())) {
            throw IgesException.fatal(
                    "the unit or model scale in the global section (G) is not valid; give the unit of the file");
        }
        LengthUnit named = global.unitByName();
        if (!global.statesUnit()) {
            notes.add("The file declares no unit; its numbers are taken as inches, the default of IGES.");
        } else if (named != null && named != unit) {
            notes.add("The file's unit flag says " + unit.symbol() + " but its unit name says " + named.symbol()
                    + "; the flag is followed.");
        }
        if (global.modelScale() != 1) {
            notes.add("Lengths are divided by the file's model scale of " + global.modelScale() + ".");
        }
        return unit.metres() / global.modelScale();
    }

    private List<Part> select(List<Part> parts) {
        List<Part> chosen = new ArrayList<>();
        int hidden = 0;
        int auxiliary = 0;
        int offLayer = 0;
        // Use flags that would leave no surface at all, or no curve, must be wrong and are ignored.
        boolean hasProductSurface = false;
        boolean hasProductCurve = false;
        for (Part part : parts) {
            hasProductSurface |= !part.auxiliary() && !part.isCurve();
            hasProductCurve |= !part.auxiliary() && part.isCurve();
        }
        for (Part part : parts) {
            int surfaces = part.isCurve() ? 0 : 1;
            if (!options.takesLayer(part.label().layer(), part.label().layerName())) {
                offLayer += surfaces;
            } else if (part.hidden() && !options.hidden()) {
                hidden += surfaces;
            } else if (part.auxiliary()
                    && !options.hidden()
                    && (part.isCurve() ? hasProductCurve : hasProductSurface)) {
                auxiliary += surfaces;
            } else {
                chosen.add(part);
            }
        }
        if (hidden > 0) {
            notes.add("Left out " + Numbers.count(hidden, "surface") + " that the file hides.");
        }
        if (auxiliary > 0) {
            notes.add("Left out " + Numbers.count(auxiliary, "surface")
                    + " that the file marks as construction geometry, annotation or an unused definition.");
        }
        if (offLayer > 0) {
            notes.add("Left out " + Numbers.count(offLayer, "surface") + " by the choice of layers.");
        }
        return chosen;
    }

    private void noteStrays(List<Entity> strays) {
        if (!strays.isEmpty()) {
            notes.add("Left out " + Numbers.count(strays.size(), "surface")
                    + " without bounds, or marked as part of an entity that is not there, such as " + strays.get(0)
                    + ".");
        }
    }
}
