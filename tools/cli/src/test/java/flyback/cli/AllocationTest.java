package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import flyback.firmware.files.Feed;
import flyback.firmware.fonts.RomFonts;
import flyback.machine.clock.Time;
import flyback.machine.face.Framing;
import flyback.machine.face.Size;
import flyback.machine.view.Photographer;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Host;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Once warm, a frame makes no objects on the machine's thread. A Java program's own thread is its own affair. */
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FRAMES = 10;

    private static final String EVERYTHING = """
            .mode 4 96 100 104 110 80 82 84 90
            top: defaults
            clear
            random r0, 30
            color r0
            pattern define 1, 2, 1, 0, 2, 3
            call shapes
            linemask 0b110, 3, 2
            linemethod parallel
            circlemethod parallel
            nib round
            linewidth 3
            font stroke
            interior hatch
            edge 3, 1, dotted
            clip 3, 3, 80, 70
            call shapes
            nib geometric
            font outline
            interior pattern
            antialias cone
            underline on
            call shapes
            linewidth 1
            antialias pitteway
            tilt 20
            call shapes
            status r1, y
            wait vblank
            jump top
            shapes: line 0, 0, 70, r0
            polyline 5, 5, 60, 9, 30, 70
            polymarker 9, 9
            circle 40, 40, 30
            ellipse 40, 40, 300, 20
            arc 40, 40, 30, 20, 0, 100
            sector 40, 40, 30, 20, 0, 100
            disc 40, 40, 9
            hyperbola 40, 40, 5, 5, 30
            polygon 5, 5, 60, 9, 30, 70
            rect 3, 3, 9, 9
            cells 0, 0, 8, 8, 2, 1, 2, 3, 4
            copy 0, 0, 0, 9, 9, 20, 20
            flood 95, 79
            softfill 4, 4, #ff0000, #000000
            text 3, 40, "Grüß"
            number 3, 20, r0
            return
            """;

    /** The fewest bytes in any of several stretches: a buffer may still grow in one, and the compiler allocates too. */
    private static long leastAllocated(Run run, Runnable afterFrame) {
        long least = Long.MAX_VALUE;
        for (int stretch = 0; stretch < 30 && least > 0; stretch++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int frame = 0; frame < FRAMES; frame++) {
                run.runUntil(run.machine().display().frameEnd(run.machine().now()));
                afterFrame.run();
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(run.failure()).isEmpty();
        return least;
    }

    static Stream<String> gallery() {
        return Gallery.entries().stream().map(Gallery.Entry::name);
    }

    @ParameterizedTest
    @MethodSource
    void gallery(String name) {
        try (Run run = new Run(Gallery.named(name).orElseThrow().load(), Settings.NONE, Host.UNATTENDED)) {
            run.runUntil(Time.SECOND);
            assertThat(leastAllocated(run, () -> {})).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector", "storage"})
    void everyPrimitiveThroughTheTube(String display) {
        Program program =
                ProgramKind.FBA.load("all", Feed.of(EVERYTHING.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        try (Run run = new Run(program, Settings.NONE.with(Setting.DISPLAY, display), Host.UNATTENDED)) {
            Size size = new Size(160, 120);
            Photographer camera =
                    new Photographer(List.of(Viewing.of(size).connect(run)), size, Framing.WHOLE, RomFonts.BITMAP);
            assertThat(leastAllocated(run, () -> camera.take(viewer -> viewer.look(1))))
                    .isZero();
        }
    }

    @Test
    void theMeasureSeesAnObjectAFrame() {
        try (Run run = new Run(Gallery.entries().get(0).load(), Settings.NONE, Host.UNATTENDED)) {
            List<int[]> kept = new ArrayList<>();
            assertThat(leastAllocated(run, () -> kept.add(new int[1]))).isGreaterThanOrEqualTo(16 * FRAMES);
        }
    }
}
