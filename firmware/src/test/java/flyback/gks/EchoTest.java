package flyback.gks;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.firmware.TestCpu;
import flyback.graphics.Graphics;
import flyback.graphics.Sprite;
import flyback.hardware.DisplayKind;
import flyback.signal.picture.Picture;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EchoTest {
    private static final String WANDER = IntStream.range(0, 200)
            .mapToObj(i -> i + "ms pointer " + (37 * i % 640) + " " + (53 * i % 480))
            .collect(Collectors.joining("\n"));

    /** Draws in every way that the echo must make way for, and returns what it reads back on the way. */
    private static List<Integer> scribble(Graphics g) {
        Random random = new Random(1);
        List<Integer> read = new ArrayList<>();
        BufferedImage image = new BufferedImage(400, 30, BufferedImage.TYPE_INT_RGB);
        Sprite sprite = Sprite.of(image);
        g.lineWidth(3);
        g.moveTo(5, 5);
        for (int step = 0; step < 60; step++) {
            int x = random.nextInt(600);
            int y = random.nextInt(440);
            g.color(1 + step);
            switch (step % 8) {
                case 0 -> g.drawTo(x, y);
                case 1 -> g.copy(0, 0, 0, 200, 200, x, y);
                case 2 ->
                    g.frameBuffer()
                            .setRow(0, y, IntStream.range(0, 640).map(i -> 9).toArray());
                case 3 ->
                    read.add(IntStream.range(0, 640).map(i -> g.pixel(i, y)).sum());
                case 4 -> g.rect(x, y, 200, 40);
                case 5 -> g.segment("spot", s -> s.disc(x, y, 30));
                case 6 -> g.sprite(sprite, x, y);
                default -> g.swap();
            }
            g.sleep(Duration.ofMillis(2));
        }
        return read;
    }

    private static List<Integer> everythingAfterScribbling(int pages, Echo echo) {
        List<Integer> seen = new ArrayList<>();
        TestCpu.run(DisplayKind.RASTER, pages, WANDER, g -> {
            InputDevice<Vector2dc> locator =
                    Gks.open(g).input().locator(Pointing.POINTER).echo(echo).mode(InputMode.SAMPLE);
            seen.addAll(scribble(g));
            locator.mode(InputMode.REQUEST);
            for (int page = 0; page < pages; page++) {
                g.page(page);
                seen.add(Arrays.hashCode(IntStream.range(0, 640 * 48)
                        .map(i -> g.pixel(i % 640, i / 640 * 10))
                        .toArray()));
            }
        });
        return seen;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onARasterItLeavesNoTraceAndTheProgramNeverReadsIt(int pages) {
        assertThat(everythingAfterScribbling(pages, Echo.CROSSHAIR))
                .isEqualTo(everythingAfterScribbling(pages, Echo.OFF));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRubberBandIsOnTheShownPageAfterEachSwap(int pages) {
        Picture shown = TestCpu.run(DisplayKind.RASTER, pages, "0 pointer 9 9\n20ms pointer 100 200", g -> {
                    Gks k = Gks.open(g).window(new Rectangle(0, 0, 640, 480));
                    k.input()
                            .echoColor(5)
                            .locator(Pointing.POINTER)
                            .initial(new Vector2d(50.5, 200.5))
                            .echo(Echo.RUBBER_BAND)
                            .mode(InputMode.SAMPLE);
                    for (int frame = 0; frame < 5; frame++) {
                        g.clear(1);
                        g.swap();
                    }
                })
                .controller()
                .shownPage();
        assertThat(List.of(shown.at(49, 200), shown.at(50, 200), shown.at(90, 200), shown.at(100, 206), shown.at(9, 9)))
                .containsExactly(1, 1 ^ 5, 1 ^ 5, 1 ^ 5, 1);
    }

    @Test
    void whatWasDrawnBeforeARequestSurvivesTheFirstSegment() {
        Picture shown = TestCpu.run(DisplayKind.RASTER, 1, "0 pointer 3 3\n40ms tap button1", g -> {
                    g.point(300, 300);
                    assertThat(Gks.open(g).input().locator(Pointing.POINTER).request())
                            .isPresent();
                    g.segment("dot", s -> s.point(1, 1));
                    g.waitVblank();
                    g.segment("dot", s -> s.point(2, 2));
                })
                .controller()
                .shownPage();
        assertThat(TestCpu.litPixels(shown)).containsExactly("2 2", "300 300");
    }
}
