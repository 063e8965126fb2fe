package flyback.firmware.driver;

import static flyback.firmware.TestCpu.litPixels;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import flyback.firmware.TestCpu;
import flyback.graphics.Controller;
import flyback.graphics.Segment;
import flyback.hardware.DisplayKind;
import flyback.machine.Machine;
import flyback.signal.picture.Picture;
import flyback.signal.refusal.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The driver, from a program's calls to the machine's memory. The expected values are from the manual. */
class DriverTest {
    /** A frame of vga is 800 x 525 dots at 25.175 MHz. */
    private static final double FRAME_SECONDS = 800 * 525 / 25.175e6;

    @Test
    void aReadWaitsForTheCommandsBeforeIt() {
        List<Integer> read = new ArrayList<>();
        TestCpu.draw(g -> {
            g.clear(3);
            g.color(9);
            g.point(5, 0);
            read.addAll(List.of(g.pixel(5, 0), g.pixel(6, 0), g.pixel(-1, 0)));
        });
        assertThat(read).containsExactly(9, 3, 0);
    }

    @Test
    void aBadCallIsRefusedAtOnceAndTheProgramCanGoOn() {
        Picture page = TestCpu.draw(g -> {
            assertThatThrownBy(() -> g.color(256)).isInstanceOf(Refusal.class).hasMessageContaining("0 to 255");
            g.point(1, 2);
        });
        assertThat(page.at(1, 2)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({"RASTER, 0.0166832", "VECTOR, 0.0166667", "STORAGE, 0.0166667"})
    void aSwapWaitsForTheDisplaysNextFrame(DisplayKind kind, double frameSeconds) {
        List<Double> times = new ArrayList<>();
        TestCpu.run(kind, 2, g -> {
            for (int i = 0; i < 3; i++) {
                g.swap();
            }
            times.add(g.seconds());
        });
        assertThat(times.get(0)).isCloseTo(3 * frameSeconds, within(2e-6));
    }

    @Test
    void aSegmentThatMovesOnARasterLeavesThePictureBehindItWhole() {
        Picture page = TestCpu.draw(g -> {
            g.point(2, 0);
            Segment segment = g.segment("bar", s -> s.line(1, 0, 3, 0));
            Segment hidden = g.segment("dot", s -> s.point(50, 50));
            g.waitVblank();
            segment.place(10, 20, 90, 1);
            hidden.visible(false);
        });
        assertThat(litPixels(page)).containsExactly("2 0", "10 21", "10 22", "10 23");
    }

    @Test
    void aHandlerThatDrawsLeavesTheMainProgramItsColourAndPosition() {
        List<Double> entered = new ArrayList<>();
        Picture page = TestCpu.draw(g -> {
            g.color(1);
            g.moveTo(0, 0);
            g.controller().onRetrace(() -> {
                entered.add(g.seconds());
                g.color(2);
                g.moveTo(9, 9);
                g.drawBy(1, 0);
            });
            g.sleep(Duration.ofMillis(20));
            g.controller().onRetrace(null);
            g.drawBy(1, 0);
        });
        assertThat(litPixels(page)).containsExactly("0 0", "1 0", "9 9", "10 9");
        assertThat(List.of(page.at(1, 0), page.at(10, 9))).containsExactly(1, 2);
        assertThat(entered).hasSize(1);
        assertThat(entered.get(0)).isCloseTo(FRAME_SECONDS + 1e-6, within(0.2e-6));
    }

    @Test
    void theDataPortTakesSixBitsAGunAndMovesOnAfterBlue() {
        List<Integer> read = new ArrayList<>();
        Machine machine = TestCpu.run(DisplayKind.RASTER, 1, g -> {
            Controller vga = g.controller();
            vga.out(0x3C8, 255);
            IntStream.of(63, 32, 0, 1, 2, 64 + 3, 9, 9).forEach(level -> vga.out(0x3C9, level));
            read.add(vga.in(0x3C8));
            vga.out(0x3C7, 0);
            IntStream.of(0x3C7, 0x3C9, 0x3C9, 0x3C9).forEach(port -> read.add(vga.in(port)));
        });
        assertThat(read).containsExactly(1, 3, 1, 2, 3);
        // The third colour was left unfinished, so entry 1 is still the blue of power-on.
        assertThat(IntStream.of(255, 0, 1).map(machine.display().table()::entry))
                .containsExactly(0xFF8200, 0x04080C, 0x0000FF);
    }

    @Test
    void theStatusPortShowsTheTwoLinesOfVerticalSync() {
        List<Double> edges = new ArrayList<>();
        TestCpu.draw(g -> {
            for (int level : new int[] {8, 0}) {
                while ((g.controller().in(0x3DA) & 8) != level) {
                    // Each read takes a microsecond.
                }
                edges.add(g.seconds());
            }
        });
        assertThat(edges.get(1) - edges.get(0)).isCloseTo(2 * FRAME_SECONDS / 525, within(1.2e-6));
    }

    private static void outWords(Controller vga, int port, int... words) {
        for (int word : words) {
            vga.out(port, word);
            vga.out(port + 1, word >> 8);
        }
    }

    @Test
    void theCrtcScrollsWhatTheProcessorHasDrawn() {
        Picture page = TestCpu.draw(g -> {
            g.color(7);
            g.point(108, 469);
            // Ten rows of 160 offsets, and two offsets of four pixels.
            outWords(g.controller(), 0x3D4, 0x060C, 0x420D);
            g.waitVblank();
            g.waitVblank();
        });
        assertThat(TestCpu.litPixels(page)).containsExactly("100 479");
    }

    @Test
    void theCpuFollowsAModeThatItsWritesToTheCrtcMake() {
        List<Integer> heights = new ArrayList<>();
        Picture page = TestCpu.draw(g -> {
            g.mode("vga13");
            heights.add(g.height());
            outWords(g.controller(), 0x3D4, 0x4009);
            g.sleep(Duration.ofMillis(15));
            heights.add(g.height());
            g.frameBuffer().set(3, 399, 9);
        });
        assertThat(heights).containsExactly(200, 400);
        // In doubleword mode the scan wraps after 65,536 pixels, and shows the top of memory again.
        assertThat(TestCpu.litPixels(page)).containsExactly("259 195", "3 399");
    }

    @Test
    void aHandlerDoesNotUpsetTheMainProgramsIndex() {
        List<Integer> read = new ArrayList<>();
        TestCpu.draw(g -> {
            Controller vga = g.controller();
            vga.out(0x3CE, 8);
            vga.onRetrace(() -> outWords(vga, 0x3CE, 0x0304));
            g.sleep(Duration.ofMillis(20));
            vga.onRetrace(null);
            read.add(vga.in(0x3CF));
            vga.out(0x3CE, 4);
            read.add(vga.in(0x3CF));
        });
        assertThat(read).containsExactly(0xFF, 3);
    }
}
