package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.instruments.probe.Photodiode;
import flyback.instruments.view.Socket;
import flyback.instruments.view.Viewer;
import flyback.monitor.light.Exposure;
import flyback.monitor.optics.Scene;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import flyback.signal.time.Time;
import flyback.signal.xy.Extent;
import flyback.toolchain.settings.Settings;
import org.joml.Vector2d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
    /** The mean place of the light on the tube, in picture coordinates. */
    private static Vector2d centreOfLight(Exposure exposure) {
        Raster raster = exposure.raster();
        Vector2d sum = new Vector2d();
        double total = 0;
        for (int line = 0; line < raster.lines(); line++) {
            float[] energy = exposure.energy(1, line);
            for (int dot = 0; dot < raster.dots(); dot++) {
                sum.add(energy[dot] * (2.0 * dot + 1 - raster.dots()), energy[dot] * (2.0 * line + 1 - raster.lines()));
                total += energy[dot];
            }
        }
        return sum.div(total * raster.pictureDots(), total * raster.pictureLines());
    }

    @ParameterizedTest
    @CsvSource({
        "ntsc, svideo",
        "pal, svideo",
        "240p, svideo",
        "7.159 320 352 384 456 200 225 228 262, svideo",
        "7.159 320 352 384 456 200 225 228 262, rgb",
        "14.318 640 720 784 910 400 450 456 525 interlace, composite"
    })
    void thePointerFindsAPixelWhereItsLightIs(String mode, String cable) {
        try (Run run = start(".mode \"" + mode + "\"\n.cable " + cable + "\nrect 36, 46, 9, 9")) {
            Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
            run.runUntil(170 * Time.MILLISECOND);
            Vector2d light = centreOfLight(viewer.still().exposure());
            Extent extent = run.source().extent();
            AspectRatio shape = viewer.monitor().shape();
            assertThat(extent.x(viewer.placement().filledX(light.x), shape)).isCloseTo(40, within(0.6));
            assertThat(extent.y(viewer.placement().filledY(light.y), shape)).isCloseTo(50, within(0.6));
        }
    }

    /** A white box of 9 x 9 pixels near a corner, in a mode whose pixels do not fill a television's picture. */
    private static final String BOX =
            ".mode \"7.159 320 352 384 456 200 225 228 262\"\n.cable svideo\ncolor 7\nrect 36, 26, 9, 9\n";

    @ParameterizedTest
    @ValueSource(strings = {".monitor tv", ".monitor tft", ".wall 3x3"})
    void theInstrumentsFindAPixelBehindADecoder(String setting) {
        try (Run run = start(setting + "\n" + BOX)) {
            Station station =
                    Station.showing(Station.of(run, Settings.NONE), 40, 30).get(0);
            Socket socket = station.socket();
            Viewer viewer = Viewing.of(new Size(64, 48)).connect(station);
            Photodiode diode = socket.photodiode(viewer.screen(), 40, 30);
            socket.output().connect(station.inputsOf(diode));
            run.runUntil(100 * Time.MILLISECOND);
            diode.read(100 * Time.MILLISECOND);
            run.runUntil(170 * Time.MILLISECOND);

            assertThat(diode.read(166_700 * Time.MICROSECOND).luminance()).isCloseTo(1, within(0.1));
            Scene scene = viewer.still();
            assertThat(socket.read(scene, 40, 30).luminance()).isCloseTo(1, within(0.1));
            assertThat(socket.read(scene, 40, 34).luminance()).isGreaterThan(0.5);
            assertThat(socket.read(scene, 40, 35).luminance()).isLessThan(0.1);
        }
    }
}
