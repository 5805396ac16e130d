package org.bonjean.iges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.bonjean.exchange.FreeCurve;
import org.bonjean.exchange.ModelFile;
import org.bonjean.exchange.ReadOptions;
import org.bonjean.geometry.Vec3;
import org.bonjean.geometry.brep.Face;
import org.bonjean.geometry.brep.Label;
import org.bonjean.geometry.nurbs.NurbsCurve;
import org.bonjean.geometry.nurbs.NurbsSurface;
import org.bonjean.iges.IgesText.Item;
import org.bonjean.iges.Models.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GeometryTest {
    @ParameterizedTest
    @MethodSource("org.bonjean.iges.Models#all")
    void hasItsAreaAndKeepsItWhenWritten(Model model) throws IOException {
        ModelFile file = model.text().read();

        assertThat(Areas.of(file)).isCloseTo(model.area(), withinPercentage(1e-5));
        assertThat(file.curves()).isEmpty();
        assertThat(file.notes()).isEmpty();
        assertThat(Areas.of(rewritten(file.model().faces(), List.of())))
                .isCloseTo(model.area(), withinPercentage(1e-5));
    }

    @Test
    void matricesApplyFromTheEntityOutwards() throws IOException {
        IgesText text = new IgesText();
        Item shift = text.add(124, 1, 0, 0, 10, 0, 1, 0, 0, 0, 0, 1, 0);
        Item turn = text.add(124, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0);
        Item turnThenShift = text.add(124, 0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0).matrix(shift);
        text.add(408, text.add(308, 0, "", 1, text.square("").matrix(turnThenShift)), 0, 0, 1, 2)
                .matrix(turn);

        assertThat(text.read().model().faces().get(0).surface().point(1, 0)).isEqualTo(new Vec3(-4, 20, 1));
    }

    @Test
    void writerKeepsLabelsAndEveryDigit() throws IOException {
        Label label = new Label("\uad6c\ud68d, No. 1; ".repeat(9) + "=end", 12, "Decks", 0x1f80ff);
        Vec3 corner = new Vec3(Math.PI, -1e-7 / 3, 123456.789);
        Face face = Face.untrimmed(NurbsSurface.parallelogram(corner, Vec3.X, Vec3.Y), label);

        ModelFile file = rewritten(List.of(face), List.of(new FreeCurve(NurbsCurve.polyline(corner, Vec3.Z), label)));

        assertThat(file.model().faces().get(0).label()).isEqualTo(label);
        assertThat(file.model().faces().get(0).surface().controlPoint(0, 0)).isEqualTo(corner);
        assertThat(file.curves().get(0).label()).isEqualTo(label);
        assertThat(file.curves().get(0).curve().start()).isEqualTo(corner);
    }

    private static ModelFile rewritten(List<Face> faces, List<FreeCurve> curves) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IgesWriter.write(faces, curves, "test", out);
        return IgesText.read(out.toByteArray(), ReadOptions.DEFAULT);
    }
}
