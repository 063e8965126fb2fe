package flyback.toolchain.run;

import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.graphics.DisplayProgram;
import flyback.graphics.FrameBuffer;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.machine.Machine;
import flyback.machine.memory.Depth;
import flyback.machine.memory.VideoMemory;
import flyback.toolchain.Programs;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java programs that read and write the drawing page directly. The times are those of the manual's table. */
class FrameBufferTest {
    private static Run run(Settings settings, DisplayProgram code) {
        return start(new Program.Resident("program", settings, unused -> code));
    }

    /** The nanoseconds that a call takes, less the 100 of reading the clock. */
    private static long nanos(Graphics g, Runnable call) {
        double before = g.seconds();
        call.run();
        return Math.round((g.seconds() - before) * 1e9) - 100;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6, 8, 16, 24})
    void readsSeeEveryEarlierWriteAndCommandAtAnyDepth(int bits) {
        int[][] model = new int[4][640];
        Machine machine = Programs.finish(run(Settings.NONE.with(Setting.DEPTH, "" + bits), g -> {
            Random random = new Random(bits);
            FrameBuffer page = g.frameBuffer();
            for (int step = 0; step < 2000; step++) {
                int x = random.nextBoolean() ? random.nextInt(-40, 40) : random.nextInt(600, 660);
                int y = random.nextInt(-1, 4);
                int[] values = random.ints(random.nextInt(1, 50), 0, 1 << bits).toArray();
                IntPredicate inside = i -> y >= 0 && x + i >= 0 && x + i < 640;
                int written = 1;
                switch (random.nextInt(5)) {
                    case 0 -> page.set(x, y, values[0]);
                    case 1 -> {
                        page.setRow(x, y, values);
                        written = values.length;
                    }
                    case 2 -> {
                        g.color(values[0]);
                        g.point(x, y);
                    }
                    default -> {
                        written = 0;
                        assertThat(step % 2 == 0 ? page.get(x, y) : g.pixel(x, y))
                                .isEqualTo(inside.test(0) ? model[y][x] : 0);
                    }
                }
                IntStream.range(0, written).filter(inside).forEach(i -> model[y][x + i] = values[i]);
            }
        }));
        for (int y = 0; y < model.length; y++) {
            assertThat(machine.controller().shownRow(y)).isEqualTo(model[y]);
        }
    }

    @Test
    void eachWordTakesOneAccess() {
        Programs.finish(run(Settings.NONE, g -> {
            FrameBuffer page = g.frameBuffer();
            assertThat(nanos(g, () -> page.set(0, 0, 1))).isEqualTo(100);
            assertThat(nanos(g, () -> page.get(0, 0))).isEqualTo(100);
            assertThat(nanos(g, () -> page.setRow(0, 0, new int[640]))).isEqualTo(16_000);
            assertThat(nanos(g, () -> page.setRow(3, 0, 1, 1))).isEqualTo(200);
            assertThat(nanos(g, () -> page.setRow(Integer.MIN_VALUE, 0, 1, 1))).isEqualTo(100);
            assertThat(nanos(g, () -> page.setRow(Integer.MAX_VALUE, 0, 1, 1))).isEqualTo(100);
        }));
        Programs.finish(run(
                Settings.NONE.with(Setting.MEMORY_CYCLE, "250ns"),
                g -> assertThat(nanos(g, () -> g.frameBuffer().setRow(0, 0, new int[8])))
                        .isEqualTo(500)));
    }

    @Test
    void aSinglePortLetsTheCpuInOnlyDuringBlanking() {
        Programs.finish(run(Settings.NONE.with(Setting.MEMORY, "single"), g -> {
            g.waitRow(400);
            // Blanking lasts 160 dots of 25.175 MHz, which is 6.36 us, or 64 words. Ten rows are 1600 words.
            long taken = nanos(
                    g, () -> IntStream.range(0, 10).forEach(y -> g.frameBuffer().setRow(0, y, new int[640])));
            assertThat(taken / 31_778.0).isBetween(24.0, 25.2);
        }));
    }

    @Test
    void writesGoToTheDrawingPageOfWhoeverMakesThem() {
        Machine machine = Programs.finish(run(Settings.NONE.with(Setting.PAGES, "2"), g -> {
            FrameBuffer page = g.frameBuffer();
            page.set(0, 0, 11);
            g.swap();
            g.controller().onRow(400, () -> {
                g.page(Graphics.OFFSCREEN);
                page.set(0, 0, 44);
                g.controller().onRow(400, null);
            });
            g.waitRow(300);
            page.set(0, 0, 22);
        }));
        VideoMemory memory = machine.controller().memory();
        assertThat(IntStream.of(0, 1, Graphics.OFFSCREEN).map(page -> memory.pixel(page, 0, 0)))
                .containsExactly(22, 11, 44);
    }

    @Test
    void aHandlerThatChangesTheDepthEndsTheRowThatItInterrupts() {
        Machine machine = Programs.finish(run(Settings.NONE, g -> {
            g.waitRow(400);
            g.controller().onRow(399, () -> {
                g.controller().onRow(399, null);
                g.depth(1);
            });
            g.work(Duration.ofNanos(25_000));
            g.frameBuffer().setRow(0, 0, IntStream.range(0, 640).map(x -> 255).toArray());
        }));
        assertThat(machine.controller().layout().depth()).isEqualTo(Depth.ONE);
        assertThat(machine.controller().shownRow(0)).containsOnly(0);
    }

    @Test
    void aValueThatDoesNotFitIsRefusedAtItsLine() {
        assertThat(Programs.failure(start(Programs.java("", "g.clear();\ng.frameBuffer().set(1, 1, 0xFF0000);"))))
                .contains("T.java:3")
                .contains("pixel value 16711680 does not fit", "#ff0000, put it in the lookup table");
    }

    @Test
    void aStrokeDisplaySaysThatItHasNoFrameBuffer() {
        Run run = run(Settings.NONE.with(Setting.DISPLAY, "storage"), g -> {
            g.frameBuffer().set(1, 1, 1);
            assertThat(g.frameBuffer().get(1, 1)).isZero();
        });
        Programs.finish(run);
        assertThat(Programs.notices(run)).singleElement().asString().contains("a storage tube has no frame buffer");
    }

    @Test
    void aRowIsWrittenAsItWasWhenTheCallBegan() {
        Programs.finish(run(Settings.NONE, g -> {
            int[] row = new int[640];
            Arrays.fill(row, 5);
            g.frameBuffer().get(0, 0);
            g.waitRow(400);
            g.controller().onRow(399, () -> Arrays.fill(row, 300));
            g.work(Duration.ofNanos(25_000));
            g.frameBuffer().setRow(0, 0, row);
            g.controller().onRow(399, null);
            assertThat(List.of(row[639], g.frameBuffer().get(639, 0), g.pixel(639, 0)))
                    .containsExactly(300, 5, 5);
        }));
    }

    @Test
    void aHandlerThatKeepsTheProcessorBusyDoesNotStarveTheProgram() {
        Programs.finish(run(Settings.NONE.with(Setting.CLOCK, "4"), g -> {
            // Each clear takes 19 ms, which is more than a frame.
            g.controller().onRetrace(() -> g.clear(3));
            g.sleep(Duration.ofMillis(20));
            g.frameBuffer().set(0, 0, 1);
            assertThat(g.frameBuffer().get(1, 0)).isEqualTo(3);
            g.controller().onRetrace(null);
            assertThat(g.seconds()).isLessThan(0.1);
        }));
    }

    @Test
    void aDirectWriteDoesNotCostTheDrawingThatPrecedesAFirstSegment() {
        Machine machine = Programs.finish(run(Settings.NONE, g -> {
            g.frameBuffer().set(0, 0, 7);
            g.point(300, 300);
            Segment segment = g.segment("s", d -> d.line(0, 0, 50, 50));
            g.waitVblank();
            segment.place(100, 0, 0, 1);
            g.waitVblank();
        }));
        assertThat(machine.controller().shownRow(300)[300]).isEqualTo(7);
    }
}
