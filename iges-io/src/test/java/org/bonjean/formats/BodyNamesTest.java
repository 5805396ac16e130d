package org.bonjean.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.bonjean.exchange.BodyNames;
import org.bonjean.exchange.ModelFileException;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Monitor;
import org.bonjean.geometry.brep.Facets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BodyNamesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "0",
                "SOLID",
                "ascii",
                "Solid_12",
                "Mesh1 Group2 Model",
                "CATIA STL",
                "=>[0:1:1:2]",
                "Open CASCADE STEP translator 7.8 1",
                "Exported from Blender-4.2",
                "Bonjean compartment 3 in metres"
            })
    void anExportersTextIsNoName(String text) {
        assertThat(BodyNames.of(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "202,202",
        "No. 2 DB,No. 2 DB",
        "Solid ballast,Solid ballast",
        "FO 1/2,FO 1/2",
        "C:\\tanks\\FW 1.STL,FW 1"
    })
    void aPersonsTextIs(String text, String name) {
        assertThat(BodyNames.of(text)).isEqualTo(name);
    }

    @Test
    void eachNamedSolidOfAnStlFileIsASheet() throws ModelFileException {
        String solid =
                "solid %s\nfacet normal 0 0 1 outer loop vertex 0 0 0 vertex 1 0 0 vertex 0 1 0 endloop endfacet\nendsolid\n";
        String text = solid.formatted("K\u00fchlwasser") + solid.formatted("OBJECT") + solid.formatted("");

        assertThat(sheets("tanks/a.stl", text.getBytes(StandardCharsets.UTF_8)))
                .containsExactly("a.stl K\u00fchlwasser 1", "a.stl  2");
    }

    @ParameterizedTest
    @CsvSource({"solid Slop tank,a.stl Slop tank 1", "Made on Tuesday,a.stl  1"})
    void aBinaryHeaderGivesANameAfterTheWordSolid(String header, String sheet) throws ModelFileException {
        ByteBuffer file = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
        file.put(header.getBytes(StandardCharsets.US_ASCII))
                .putInt(80, 1)
                .putFloat(108, 1)
                .putFloat(124, 1);

        assertThat(sheets("a.stl", file.array())).containsExactly(sheet);
    }

    @Test
    void anObjObjectNamesItsFacesAndElseTheirGroupDoes() throws ModelFileException {
        String text =
                "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\ng Aft peak\nf 1 2 3\no FO 1\ng top\nf 1 2 3\ng side\nf 3 2 1";

        assertThat(sheets("a.obj", text.getBytes(StandardCharsets.UTF_8)))
                .containsExactly("a.obj  1", "a.obj Aft peak 1", "a.obj FO 1 2");
    }

    @Test
    void theInnermostVrmlNameCounts() throws ModelFileException {
        String text = """
                #VRML V2.0 utf8
                DEF Ship Group { children [
                  DEF Bunker Shape { geometry DEF Mesh_1 IndexedFaceSet {
                    coordIndex [0 1 2] coord DEF Corners Coordinate { point [0 0 0, 1 0 0, 0 1 0] } } }
                  Shape { geometry USE Mesh_1 } ] }
                """;

        assertThat(sheets("a.wrl", text.getBytes(StandardCharsets.UTF_8)))
                .containsExactly("a.wrl Bunker 1", "a.wrl Ship 1");
    }

    /** Each sheet as its file, body and number of triangles. */
    private static List<String> sheets(String name, byte[] bytes) throws ModelFileException {
        return ModelFiles.read(name, bytes, ReadOptions.DEFAULT, Monitor.SILENT).model().sheets().stream()
                .map(sheet -> sheet.label().file() + " " + sheet.label().body() + " "
                        + ((Facets) sheet).mesh().triangleCount())
                .toList();
    }
}
