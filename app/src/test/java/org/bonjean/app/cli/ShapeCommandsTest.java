package org.bonjean.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bonjean.app.file.AtomicFile;
import org.bonjean.formats.ModelFiles;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.KnotVector;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.geometry.support.DoubleList;
import org.bonjean.iges.IgesWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapeCommandsTest {
    @TempDir
    Path folder;

    /** The rows of a command's table, without the heading. */
    private static List<List<String>> run(String... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] all =
                Stream.concat(Stream.of(words), Stream.of("--format", "csv")).toArray(String[]::new);
        assertThat(Cli.run(new Terminal(out, err, false), all))
                .as(err::toString)
                .isZero();
        return out.toString()
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",", -1)))
                .toList();
    }

    /** The surface z = x³ + y² over a square about the origin is convex where x > 0, and its mirror image is the saddle. */
    @Test
    void platesWritesTheLineBetweenConvexAndSaddle() throws IOException {
        double[] cubic = {-1, 1, -1, 1};
        double[] square = {1, -1, 1};
        DoubleList points = new DoubleList();
        for (int j = 0; j < 3; j++) {
            for (int i = 0; i < 4; i++) {
                points.add(new Vec3(-1 + 2.0 * i / 3, j - 1, cubic[i] + square[j]));
            }
        }
        NurbsSurface surface = NurbsSurface.polynomial(
                new KnotVector(3, new double[] {0, 0, 0, 0, 1, 1, 1, 1}),
                new KnotVector(2, new double[] {0, 0, 0, 1, 1, 1}),
                points.toArray());
        Path plate = folder.resolve("plate.igs");
        Path lines = folder.resolve("lines.igs");
        AtomicFile.write(
                plate,
                out -> IgesWriter.write(List.of(Face.untrimmed(surface, Label.named(""))), List.of(), "plate", out));

        List<String> row =
                run("plates", plate.toString(), "--iges", lines.toString()).get(0);
        double half = Double.parseDouble(row.get(7)) / 2;
        assertThat(Double.parseDouble(row.get(2))).isCloseTo(half, within(1e-5));
        assertThat(Double.parseDouble(row.get(3))).isCloseTo(half, within(1e-5));
        assertThat(row).contains("mixed");
        assertThat(ModelFiles.read(lines).curves()).singleElement().satisfies(line -> {
            assertThat(line.curve().start().distance(line.curve().end())).isCloseTo(2, within(1e-5));
            Vec3 point = line.curve().point(line.curve().domain().at(0.3));
            assertThat(point.x()).isCloseTo(0, within(1e-5));
            assertThat(point.z()).isCloseTo(point.y() * point.y(), within(1e-3));
        });
    }

    @Test
    void curvesWritesTheEdgesInMetres() throws IOException {
        String mesh = Files.writeString(folder.resolve("plate.obj"), "v 0 0 0\nv 4000 0 0\nv 0 3000 0\nf 1 2 3\n")
                .toString();
        Path file = folder.resolve("curves.igs");
        assertThat(run("curves", mesh, "--unit", "mm", "--iges", file.toString()))
                .hasSize(3);
        assertThat(ModelFiles.read(file).curves().stream()
                        .mapToDouble(edge ->
                                edge.curve().start().distance(edge.curve().end()))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {3, 4, 5}, within(1e-9));
        assertThat(run("curves", mesh, "--unit", "mm", "--plane", "x=2").stream()
                        .mapToDouble(row -> Double.parseDouble(row.get(4)))
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {0, 1.5}, within(1e-9));
    }
}
