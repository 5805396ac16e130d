package org.bonjean.app.structure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bonjean.app.analysis.Analysis;
import org.bonjean.app.analysis.NamedCompartment;
import org.bonjean.app.file.AtomicFile;
import org.bonjean.app.file.FileException;
import org.bonjean.app.table.Table;
import org.bonjean.compartment.complex.SolidFaces;
import org.bonjean.compartment.complex.SolidMesh;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.iges.IgesWriter;

/** Writes compartments as closed solids, in metres and ship axes. Each file is written whole or not at all. */
public final class SolidExport {
    /** The relative error allowed in an STL's volume, unless the user sets another. */
    public static final double DEFAULT_TOLERANCE = 5e-4;

    private static final String STAGE = "Writing solids";
    private static final int LONGEST_NAME = 48;

    /**
     * A file that was written.
     *
     * @param faces the triangles of an STL, or the trimmed surfaces of an IGES file
     * @param volumeError by how much an STL's volume exceeds its compartment's, as a share of that; NaN for IGES
     */
    public record Written(Path file, List<NamedCompartment> compartments, int faces, double volumeError) {}

    private SolidExport() {}

    /** One STL for each compartment, named by its id and name. The folder is made if need be. */
    public static List<Written> stlFolder(
            List<NamedCompartment> compartments, Path folder, double tolerance, Monitor monitor) throws FileException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new FileException(folder.toString(), "cannot hold the STL files: it is not a folder");
        }
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw FileException.of(folder, "made", e);
        }
        List<Written> written = new ArrayList<>();
        for (NamedCompartment compartment : compartments) {
            monitor.checkCancelled();
            monitor.progress(STAGE, (double) written.size() / compartments.size());
            written.add(stl(compartment, fileIn(folder, compartment), tolerance));
        }
        return written;
    }

    /** One compartment as an STL. The tolerance is the relative error allowed in its volume. */
    public static Written stl(NamedCompartment compartment, Path file, double tolerance) throws FileException {
        SolidMesh solid = SolidMesh.of(compartment.compartment(), tolerance);
        AtomicFile.write(file, out -> StlFormat.write(solid, compartment.id(), out));
        return new Written(file, List.of(compartment), solid.mesh().triangleCount(), solid.volumeError());
    }

    /** The compartments' trimmed faces in one IGES file, each compartment on a layer of its own id and name. */
    public static Written iges(Analysis analysis, List<NamedCompartment> compartments, Path file, Monitor monitor)
            throws FileException {
        for (Path model : analysis.project().models()) {
            refuseToReplace(model, file);
        }
        SolidFaces solids = SolidFaces.of(analysis.arrangement(), monitor);
        List<Face> faces = new ArrayList<>();
        for (int i = 0; i < compartments.size(); i++) {
            monitor.checkCancelled();
            monitor.progress(STAGE, (double) i / compartments.size());
            NamedCompartment compartment = compartments.get(i);
            for (Face face : solids.around(compartment.compartment()).faces()) {
                Label label = new Label(
                        face.label().name(),
                        compartment.id(),
                        compartment.name(),
                        face.label().colour());
                faces.add(new Face(face.surface(), face.outer(), face.holes(), label));
            }
        }
        AtomicFile.write(file, out -> IgesWriter.write(faces, List.of(), String.valueOf(file.getFileName()), out));
        return new Written(file, compartments, faces.size(), Double.NaN);
    }

    /** One row for each file. */
    public static Table table(List<Written> files) {
        return Table.of("Files written", files)
                .text("file", "File", row -> row.file.toString())
                .text(
                        "name",
                        "Holds",
                        row -> row.compartments.size() == 1
                                ? row.compartments.get(0).name()
                                : row.compartments.size() + " compartments")
                .integer("faces", "Faces", Written::faces)
                .general(
                        "volume_m3",
                        "Volume",
                        "m³",
                        row -> row.compartments.stream()
                                .mapToDouble(named -> named.properties().volume())
                                .sum())
                .scientific("mesh_error", "Mesh error", "", Written::volumeError)
                .note("The files are in metres. Mesh error is that of an STL's volume, as a share of the true one.")
                .build();
    }

    private static void refuseToReplace(Path model, Path file) throws FileException {
        boolean same;
        try {
            same = Files.exists(file) && Files.exists(model) && Files.isSameFile(model, file);
        } catch (IOException e) {
            throw FileException.of(file, "written", e);
        }
        if (same) {
            throw new FileException(file.toString(), "is the model itself; export to another file");
        }
    }

    private static Path fileIn(Path folder, NamedCompartment compartment) {
        String words = compartment.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
        String name = words.substring(
                0, words.offsetByCodePoints(0, Math.min(LONGEST_NAME, words.codePointCount(0, words.length()))));
        String id = String.format(Locale.ROOT, "%03d", compartment.id());
        try {
            return folder.resolve((id + "-" + name).replaceAll("-+$", "") + ".stl");
        } catch (InvalidPathException e) {
            // The system's encoding of file names lacks the name's letters.
            return folder.resolve(id + ".stl");
        }
    }
}
