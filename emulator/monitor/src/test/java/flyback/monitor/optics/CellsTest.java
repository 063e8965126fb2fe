package flyback.monitor.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.monitor.light.Exposure;
import flyback.monitor.panel.PanelType;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How the face shows a panel's cells. */
class CellsTest {
    private static final Size PATCH = new Size(96, 72);

    /** The middle of a panel whose planes have some light in every cell, with so many pixels to a cell. */
    private static Photograph patch(PanelType type, double pixelsPerCell, float... light) {
        Exposure exposure = new Exposure(new Raster(type.columns(), type.rows(), 0, 0, 1, Time.SECOND, 1), 3);
        exposure.open(Time.SECOND);
        for (int plane = 0; plane < 3; plane++) {
            for (int row = 0; row < type.rows(); row++) {
                Arrays.fill(exposure.light(plane, row), light[plane]);
            }
        }
        Scene scene = new Scene(exposure, Photograph.SRGB, MonitorModel.of(type), 1);
        float zoom =
                (float) pixelsPerCell * Optics.of(scene, PATCH, Framing.WHOLE).linesPerPixel();
        return Photograph.of(scene, PATCH, new Framing(zoom, 0, 0));
    }

    @ParameterizedTest
    @EnumSource
    void aCloseLookShowsEachCellLitOnlyOverItsAperture(PanelType type) {
        Photograph close = patch(type, 24, 0, 0.1f, 0);
        double middle = close.shown(Photograph.GREEN, 60, 48);
        double litShare = IntStream.range(0, 96 * 72)
                        .filter(i -> close.shown(Photograph.GREEN, i % 96, i / 96) > middle / 2)
                        .count()
                / (96.0 * 72);
        assertThat(close.shown(Photograph.GREEN, 48, 36))
                .as("where four cells meet")
                .isLessThan(0.25 * middle);
        assertThat(close.shown(Photograph.GREEN, 12, 24)).as("another cell").isCloseTo(middle, within(0.02 * middle));
        assertThat(litShare).isCloseTo(type.aperture().area(), within(0.11));
    }

    @Test
    void stripesRunRedGreenBlueFromTheLeft() {
        Photograph close = patch(PanelType.TFT, 24, 0.1f, 0.1f, 0.1f);
        assertThat(IntStream.of(52, 60, 68)
                        .map(x -> Integer.signum(Rgb.red(close.picture().at(x, 48))) * 4
                                + Integer.signum(Rgb.green(close.picture().at(x, 48))) * 2
                                + Integer.signum(Rgb.blue(close.picture().at(x, 48)))))
                .containsExactly(4, 2, 1);
    }

    @Test
    void theCellsDoNotBeatAgainstThePixels() {
        for (double pixelsPerCell = 0.7; pixelsPerCell < 9; pixelsPerCell *= 1.13) {
            Photograph flat = patch(PanelType.LED, pixelsPerCell, 0, 0.2f, 0);
            double[] row = flat.row(Photograph.GREEN, 40).light();
            // A blur two cells wide removes the cells themselves, and leaves any slower ripple.
            double deviation = Math.max(1, pixelsPerCell);
            DoubleSummaryStatistics blurred = IntStream.range(32, 64)
                    .mapToDouble(x -> IntStream.range(0, 96)
                            .mapToDouble(i -> row[i] * Math.exp(-0.5 * Math.pow((i - x) / deviation, 2)))
                            .sum())
                    .summaryStatistics();
            assertThat(blurred.getMax() / blurred.getMin())
                    .as("at %.2f pixels to a cell", pixelsPerCell)
                    .isLessThan(1.02);
        }
    }
}
