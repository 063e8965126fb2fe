package flyback.toolchain.run;

import static flyback.toolchain.Programs.finish;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.signal.picture.Picture;
import flyback.signal.video.Phase;
import flyback.toolchain.TestScreen;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The edges of a rectangle from (10.25, 8.75) to (40.25, 30.75), given anticlockwise and clockwise. */
class SmoothedEdgeTest {
    private static final String SET_UP = ".mode 4 64 68 72 80 56 58 60 64\nsubpixel 2\n";
    private static final String ANTICLOCKWISE = "polygon 41, 35, 161, 35, 161, 123, 41, 123";
    private static final String CLOCKWISE = "polygon 41, 35, 41, 123, 161, 123, 161, 35";

    @ParameterizedTest
    @ValueSource(strings = {ANTICLOCKWISE, CLOCKWISE})
    void pittewayGivesAnEdgePixelTheShareThatIsCovered(String polygon) {
        Picture page = finish(SET_UP + "ramp 0, 5\nantialias pitteway\n" + polygon)
                .controller()
                .shownPage();
        // On this ramp a pixel's value is the number of its quarters that are covered.
        assertThat(IntStream.of(9, 10, 11, 39, 40, 41).map(x -> page.at(x, 20))).containsExactly(0, 3, 4, 4, 1, 0);
        assertThat(IntStream.of(7, 8, 9, 29, 30, 31).map(y -> page.at(20, y))).containsExactly(0, 1, 4, 4, 3, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {ANTICLOCKWISE, CLOCKWISE})
    void phasingMovesAnEdgePixelInwardUntilItsSideIsOnTheEdge(String polygon) {
        int[][] drives = new int[56][64];
        try (Run run = start(SET_UP + "antialias phasing\n" + polygon + "\na: wait vblank\njump a")) {
            new TestScreen() {
                @Override
                public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
                    System.arraycopy(
                            drive, offset, drives[line - raster.borderLines()], firstDot - raster.borderDots(), count);
                }
            }.plugInto(run);
            run.play(new RunLength.Frames(2), () -> {});
        }
        assertThat(IntStream.of(10, 11, 39, 40).mapToObj(x -> Phase.right(drives[20][x])))
                .containsExactly(0.25f, 0f, 0f, -0.75f);
        assertThat(IntStream.of(8, 9, 29, 30).mapToObj(y -> Phase.up(drives[y][20])))
                .containsExactly(0.75f, 0f, 0f, -0.25f);
    }
}
