package flyback.window.marks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.hardware.DisplayKind;
import flyback.instruments.view.SideBySide;
import flyback.instruments.view.Viewer;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoModes;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Optics;
import flyback.signal.picture.Size;
import flyback.window.app.FaceMarks;
import flyback.window.app.FakeProgram;
import flyback.window.app.MachineSetup;
import flyback.window.app.MonitorSetup;
import flyback.window.app.ProgramError;
import flyback.window.app.RunningProgram;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Pen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.junit.jupiter.api.Test;

/**
 * Places are checked against {@link Optics#pictureAt}, which is the way from the image to the picture that a face is
 * drawn by.
 */
class FaceOverlayTest {
    private static final SideBySide.Area AREA = new SideBySide.Area(100, 50, new Size(720, 600));
    private static final Framing CORNER = new Framing(12, 0.8f, 0.8f);

    /** Keeps the ends of the lines of each colour, and the labels. */
    private static final class Recorder implements Pen {
        private final Map<Integer, List<Vector2f>> ends = new HashMap<>();
        private final List<String> labels = new ArrayList<>();

        @Override
        public void line(Vector2fc from, Vector2fc to, float width, int rgb, float opacity) {
            ends.computeIfAbsent(rgb, unused -> new ArrayList<>())
                    .addAll(List.of(new Vector2f(from), new Vector2f(to)));
        }

        @Override
        public float label(float x, float y, String text, int rgb, int ground) {
            labels.add(text);
            return x;
        }

        @Override
        public float scale() {
            return 1;
        }

        List<Vector2f> endsOf(int rgb) {
            return ends.getOrDefault(rgb, List.of());
        }
    }

    private final FaceMarks marks = new FaceMarks(() -> "p");
    private final FaceOverlay overlay = new FaceOverlay(marks);
    private final RunningProgram program;
    private final Viewer viewer;
    private final ScanTiming timing = new ScanTiming(VideoModes.VGA, 0, 0);

    FaceOverlayTest() throws ProgramError {
        program = new FakeProgram("p").start(MachineSetup.NONE);
        viewer = program.connectMonitors(MonitorSetup.NONE).get(0);
        overlay.follow(List.of(viewer));
    }

    private FaceMap face(Framing framing, boolean bare) {
        return new FaceMap(viewer, new SideBySide.Pane(AREA, framing), bare);
    }

    private Recorder paint(Framing framing, double speed) {
        Recorder pen = new Recorder();
        overlay.paint(pen, 0, face(framing, false), speed, true);
        return pen;
    }

    /** The source's coordinates of the light that the face has at a place in the window. */
    private Vector2d lightAt(Vector2f place, Framing framing) {
        Vector2f picture = new Optics(
                        viewer.monitor(), viewer.observer().source().raster(), false, AREA.size(), framing)
                .pictureAt(place.x - AREA.x(), place.y - AREA.y(), 1);
        return new Vector2d((picture.x + 1) * 320 - 0.5, (picture.y + 1) * 240 - 0.5);
    }

    private static Vector2f middleOf(List<Vector2f> places) {
        Vector2f low = new Vector2f(places.get(0));
        Vector2f high = new Vector2f(low);
        places.forEach(place -> {
            low.min(place);
            high.max(place);
        });
        return low.lerp(high, 0.5f);
    }

    @Test
    void anAskedPixelIsMarkedOnItsLightAtAnyZoom() {
        marks.set(FaceMarks.Switch.BEAM, false);
        marks.ask(new FaceMarks.Pixel(0, 600, 450));
        marks.ask(new FaceMarks.Pixel(1, 5, 5));
        for (Framing framing : List.of(Framing.WHOLE, CORNER)) {
            Recorder pen = paint(framing, 1);
            assertThat(lightAt(middleOf(pen.endsOf(Colours.ofAsked(0))), framing)
                            .distance(600, 450))
                    .isLessThan(0.02);
            assertThat(pen.labels).as("B is on another monitor").containsExactly("A");
        }
    }

    @Test
    void theGridLiesOnTheEdgesOfPixelsAndOnlyCloseUp() {
        marks.set(FaceMarks.Switch.GRID, true);
        assertThat(paint(Framing.WHOLE, 1).ends).isEmpty();
        List<Vector2f> ends = paint(CORNER, 1).endsOf(Colours.TEXT);
        assertThat(ends).isNotEmpty().allSatisfy(end -> {
            Vector2d at = lightAt(end, CORNER);
            assertThat(Math.min(Math.abs(at.x - Math.floor(at.x) - 0.5), Math.abs(at.y - Math.floor(at.y) - 0.5)))
                    .isLessThan(0.02);
        });
        assertThat(ends).anyMatch(end -> end.x <= AREA.x()).anyMatch(end -> end.y >= AREA.y() + 600);
    }

    @Test
    void theBeamIsRingedOnlyWhenSlowAndSwitchedOn() throws ProgramError {
        program.advance(0, timing.timeOf(800 * (45 + 20) + 160 + 600));
        List<Vector2f> lit = paint(Framing.WHOLE, 0.001).endsOf(Colours.YELLOW);
        // The ring's two ticks are drawn last.
        Vector2f ring = middleOf(lit.subList(lit.size() - 4, lit.size()));
        assertThat(lightAt(ring, Framing.WHOLE).distance(599.5, 459)).isLessThan(0.05);
        assertThat(paint(Framing.WHOLE, 0).endsOf(Colours.PINK))
                .as("the retrace")
                .isNotEmpty();
        assertThat(paint(Framing.WHOLE, 1).ends).isEmpty();
        marks.set(FaceMarks.Switch.BEAM, false);
        assertThat(paint(Framing.WHOLE, 0).ends).isEmpty();
    }

    @Test
    void takingTheMaskAwayKeepsTheViewWhereItIs() {
        Vector2f centre = AREA.centre();
        FaceMap bare = face(CORNER, true);
        assertThat(bare.showsMask()).isFalse();
        assertThat(bare.sourceAt(centre.x, centre.y).distance(lightAt(centre, CORNER)))
                .isLessThan(0.02);
        assertThat(bare.sourceAt(centre.x + 100, centre.y).distance(lightAt(new Vector2f(centre).add(100, 0), CORNER)))
                .isLessThan(0.5);
    }

    @Test
    void slowingDownHurriesThroughBlankingButASteadySpeedOrAPauseDoesNot() throws ProgramError {
        BlankingSkip skip = new BlankingSkip(overlay);
        long picture = timing.timeOf(800 * 45 + 160);
        assertThat(skip.duePicos(viewer, List.of(viewer), 1e-4, true))
                .as("starting slowly")
                .isEqualTo(picture);
        program.advance(0, timing.timeOf(800 * 525));
        assertThat(skip.duePicos(viewer, List.of(viewer), 1e-4, true))
                .as("coming to the next blanking")
                .isZero();
        assertThat(skip.duePicos(viewer, List.of(viewer), 1e-5, false))
                .as("paused")
                .isZero();
        assertThat(skip.duePicos(viewer, List.of(viewer), 1e-6, true)).isCloseTo(picture, within(2L));
        skip.stay(viewer, 2e-7);
        assertThat(skip.duePicos(viewer, List.of(viewer), 2e-7, true))
                .as("placed by a lesson")
                .isZero();
        program.advance(0, timing.timeOf(800 * 600));
        assertThat(skip.duePicos(viewer, List.of(viewer), 1e-7, true))
                .as("in the picture")
                .isZero();
    }

    @Test
    void onlyAMonitorWithANeighbourHasABorder() {
        Recorder pen = new Recorder();
        overlay.paintBorder(pen, face(CORNER, false));
        assertThat(pen.ends).isEmpty();
        overlay.follow(List.of(viewer, viewer));
        overlay.paintBorder(pen, face(CORNER, false));
        assertThat(pen.endsOf(Colours.QUIET)).contains(new Vector2f(100, 50), new Vector2f(820, 650));
    }

    @Test
    void blankingIsNotHurriedWhileARandomScanDisplayBeginsItsPass() throws ProgramError {
        Viewer vector = new FakeProgram("v", DisplayKind.VECTOR)
                .start(MachineSetup.NONE)
                .connectMonitors(MonitorSetup.NONE)
                .get(0);
        assertThat(new BlankingSkip(overlay).duePicos(viewer, List.of(viewer, vector), 1e-4, true))
                .isZero();
    }
}
