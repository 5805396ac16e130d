package org.bonjean.app.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.bonjean.app.workbench.control.PlotView;
import org.bonjean.app.workbench.view3d.Viewport;
import org.junit.jupiter.api.Test;

/** The panels on a barge of 20 by 8 by 5 m with a bulkhead at x = 8. */
class PanelsTest extends WindowTest {
    @Test
    void planesAreAddedByFrameMovedDeletedAndUndone() throws IOException {
        open(TestModels.barge(folder, 0));
        click("#tab-planes");
        enter("#frames", "0.5");
        enter("#plane-position", "#28");
        assertVolumes(320, 240, 240);

        click("Bulkhead  x 14  (#28)");
        enter("#plane-position", "15,5");
        assertThat(texts("#plane-problem").get(0)).contains("decimal mark is a point");
        enter("#plane-position", "15.5");
        assertVolumes(320, 300, 180);

        click("#delete-plane");
        assertVolumes(320, 480);
        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertVolumes(320, 300, 180);
        press(KeyCode.SHORTCUT, KeyCode.Y);
        assertVolumes(320, 480);
    }

    @Test
    void aHalfIsMirroredFromItsFinding() throws IOException {
        open(TestModels.walledHalf(folder));
        click("#tab-findings");
        click(".mirror-it");
        click("#tab-compartments");
        assertVolumes(700, 700);
        press(KeyCode.SHORTCUT, KeyCode.Z);
        assertVolumes(700);
    }

    @Test
    void aTurnedHullIsStoodUprightFromItsFinding() throws IOException {
        open(TestModels.boat(folder));
        click("#tab-import");
        click("#turn-z");
        click("#tab-findings");
        click(".turn-it");
        click("#tab-import");
        assertThat(texts("#import-result")).containsSequence("Length", "40.000", "m");
    }

    @Test
    void aNearMissIsShownAndClosed() throws IOException {
        open(TestModels.barge(folder, 0.02));
        assertVolumes(800);
        click("#tab-findings");
        click("Near miss");
        click(".close-gap");
        assertThat(texts("#verdict")).contains("Sections agree");
        click("#tab-compartments");
        assertVolumes(320, 480);
        click("#tab-import");
        enter("#scale", "2");
        assertThat(texts("#import-result")).containsSequence("Length", "40.000", "m");
        click("#turn-z");
        assertThat(texts("#import-result")).containsSequence("Length", "16.000", "m");
    }

    @Test
    void tableSectionAndViewShareTheSelection() throws IOException {
        open(TestModels.barge(folder, 0));
        click("480.0000");
        assertThat(read(() -> services.selection().ids().getValue())).containsExactly(2);
        press(KeyCode.SHORTCUT, KeyCode.C);
        assertThat(read(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSize(2)
                .last()
                .asString()
                .contains("\t480\t14\t4\t2.5\t");

        click("#tab-section");
        enter("#station", "3");
        click("#section");
        assertThat(read(() -> services.selection().ids().getValue())).containsExactly(1);
        PlotView chart = find("#area-chart");
        assertThat(Arrays.stream(read(chart::plot).orElseThrow().series().get(0).ys())
                        .max()
                        .orElseThrow())
                .isCloseTo(40, within(1e-6));
        Slider slider = find("#station-slider");
        click("Links");
        click("#next-station");
        double next = read(slider::getValue);
        assertThat(next).isStrictlyBetween(3.0, 8.0);
        click("#previous-station");
        assertThat(read(slider::getValue)).isLessThanOrEqualTo(3.0);
        enter("#station", "19");
        click("#play-stations");
        ToggleButton play = find("#play-stations");
        await(() -> !play.isSelected());
        assertThat(read(slider::getValue)).isCloseTo(20, within(1e-3));
        enter("#station", "3");

        click("Body");
        assertThat(inTheMiddleOfTheView()).containsExactly(2, 1);
        click("#hide");
        assertThat(inTheMiddleOfTheView()).containsExactly(2);
        click("#show-all");
        click("#cut-open");
        assertThat(inTheMiddleOfTheView()).containsExactly(1);
    }

    @Test
    void cadValuesArePastedFromASpreadsheet() throws IOException {
        open(TestModels.barge(folder, 0));
        act(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Name\tVolume (m3)\r\nAft\t321\r\nFore\t480\r\n")));
        click("#tab-spacing-study");
        click("#paste-cad");
        assertThat(table("#study").cell(0, "error").number()).isCloseTo(-1, within(1e-6));
    }

    @Test
    void without3dItSaysSoAndTheRestWorks() throws IOException {
        start(false);
        open(TestModels.barge(folder, 0));
        assertThat(texts("#no-3d").get(0)).contains("cannot draw in 3D");
        assertVolumes(320, 480);
    }

    private List<Integer> inTheMiddleOfTheView() {
        Viewport view = services.viewport();
        return read(() -> view.compartmentsAt(view.getWidth() / 2 + 9, view.getHeight() / 2));
    }

    private void assertVolumes(double... volumes) {
        assertThat(column(table("#compartments"), "volume_m3")).containsExactly(volumes, within(1e-3));
    }
}
