package org.bonjean.app.structure;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.bonjean.compartment.export.SolidMesh;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.mesh.TriangleMesh;

/** Writes a solid as STL: binary, or as text where single precision would spoil it. */
final class StlFormat {
    private static final int HEADER_BYTES = 80;
    private static final int TRIANGLE_BYTES = 50;

    private StlFormat() {}

    static void write(SolidMesh solid, int id, OutputStream out) throws IOException {
        String title = "Bonjean compartment " + id + " in metres";
        if (solid.fitsFloats()) {
            writeBinary(solid.mesh(), title, out);
        } else {
            writeText(solid.mesh(), title, out);
        }
    }

    private static void writeBinary(TriangleMesh mesh, String title, OutputStream out) throws IOException {
        out.write(Arrays.copyOf(title.getBytes(StandardCharsets.US_ASCII), HEADER_BYTES));
        ByteBuffer buffer = ByteBuffer.allocate(TRIANGLE_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.write(buffer.putInt(mesh.triangleCount()).array(), 0, Integer.BYTES);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            buffer.clear();
            for (int k = -1; k < 3; k++) {
                Vec3 value = k < 0 ? mesh.vectorArea(triangle).unit() : mesh.corner(triangle, k);
                buffer.putFloat((float) value.x()).putFloat((float) value.y()).putFloat((float) value.z());
            }
            out.write(buffer.array());
        }
    }

    private static void writeText(TriangleMesh mesh, String title, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
        text.write("solid " + title + "\n");
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            text.write("facet normal " + numbers(mesh.vectorArea(triangle).unit()) + "\nouter loop\n");
            for (int k = 0; k < 3; k++) {
                text.write("vertex " + numbers(mesh.corner(triangle, k)) + "\n");
            }
            text.write("endloop\nendfacet\n");
        }
        text.write("endsolid " + title + "\n");
        text.flush();
    }

    private static String numbers(Vec3 value) {
        return value.x() + " " + value.y() + " " + value.z();
    }
}
