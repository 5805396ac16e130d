package org.bonjean.app.workbench.view3d;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.DrawMode;
import javafx.scene.shape.Mesh;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.bonjean.app.workbench.shape.Skin;
import org.jspecify.annotations.Nullable;

/** Turns skins into JavaFX meshes, and colours into materials. */
final class Meshes {
    private final Map<Color, PhongMaterial> shaded = new HashMap<>();
    private final Map<Color, PhongMaterial> flat = new HashMap<>();

    static @Nullable Mesh surface(Skin skin) {
        if (skin.triangleCount() == 0) {
            return null;
        }
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(floats(skin.corners()));
        mesh.getNormals().setAll(floats(skin.normals()));
        mesh.getTexCoords().setAll(0, 0);
        int[] faces = new int[skin.corners().length];
        Arrays.setAll(faces, i -> i % 3 == 2 ? 0 : i / 3);
        mesh.getFaces().setAll(faces);
        return mesh;
    }

    /** JavaFX has no lines in 3D. A triangle with two corners in one place, drawn in outline, is one. */
    static @Nullable Mesh lines(double[] ends) {
        if (ends.length == 0) {
            return null;
        }
        TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
        mesh.getPoints().setAll(floats(ends));
        mesh.getNormals().setAll(0, 0, 1);
        mesh.getTexCoords().setAll(0, 0);
        int[] faces = new int[ends.length / 6 * 9];
        Arrays.setAll(faces, i -> i % 3 != 0 ? 0 : i / 9 * 2 + (i % 9 == 0 ? 0 : 1));
        mesh.getFaces().setAll(faces);
        return mesh;
    }

    static MeshView twoSided(DrawMode mode) {
        MeshView view = new MeshView();
        view.setCullFace(CullFace.NONE);
        view.setDrawMode(mode);
        return view;
    }

    PhongMaterial shaded(Color colour) {
        return shaded.computeIfAbsent(colour, unused -> new PhongMaterial(premultiplied(colour, colour.getOpacity())));
    }

    /** A material that looks the same in any light. */
    PhongMaterial flat(Color colour) {
        return flat.computeIfAbsent(colour, unused -> {
            WritableImage glow = new WritableImage(1, 1);
            glow.getPixelWriter().setColor(0, 0, premultiplied(colour, 1));
            PhongMaterial material = new PhongMaterial(Color.color(0, 0, 0, colour.getOpacity()));
            material.setSelfIlluminationMap(glow);
            return material;
        });
    }

    /** JavaFX blends a material as if its colour were already multiplied by its opacity. */
    private static Color premultiplied(Color colour, double opacity) {
        double share = colour.getOpacity();
        return Color.color(share * colour.getRed(), share * colour.getGreen(), share * colour.getBlue(), opacity);
    }

    private static float[] floats(double[] values) {
        float[] floats = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            floats[i] = (float) values[i];
        }
        return floats;
    }
}
