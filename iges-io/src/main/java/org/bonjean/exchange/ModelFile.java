package org.bonjean.exchange;

import java.util.List;
import org.bonjean.geometry.Transform;
import org.bonjean.geometry.brep.Facets;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.brep.SurfaceModel;
import org.bonjean.geometry.mesh.TriangleMesh;

/**
 * A model file as read, in metres. The model may be empty, as when the file holds only curves.
 *
 * @param notes what was assumed or left out on purpose, as sentences for the user without the file's name
 */
public record ModelFile(
        SurfaceModel model, List<FreeCurve> curves, FileFacts facts, List<String> notes, List<LostSurface> lost) {
    public ModelFile {
        curves = List.copyOf(curves);
        notes = List.copyOf(notes);
        lost = List.copyOf(lost);
    }

    /** The model of a mesh format that declares no unit. Without one in the options, it is taken as metres. */
    public static ModelFile ofMesh(TriangleMesh mesh, String name, String format, ReadOptions options) {
        LengthUnit unit = options.unit();
        double metres = unit == null ? 1 : unit.metres();
        FileFacts.EntityCount triangles = new FileFacts.EntityCount(0, "triangle", mesh.triangleCount(), 0);
        return new ModelFile(
                SurfaceModel.of(List.of(new Facets(mesh.transformed(Transform.scaling(metres)), Label.named(name)))),
                List.of(),
                new FileFacts(format, "", null, 1, metres, List.of(), List.of(triangles)),
                unit == null ? List.of("The file declares no unit; its numbers are taken as metres.") : List.of(),
                List.of());
    }
}
