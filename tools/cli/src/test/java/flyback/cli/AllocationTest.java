package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import flyback.firmware.fonts.RomFonts;
import flyback.formats.files.Feed;
import flyback.instruments.view.Photographer;
import flyback.instruments.view.Viewer;
import flyback.monitor.optics.Framing;
import flyback.monitor.optics.Scene;
import flyback.signal.picture.Size;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.run.Viewing;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After a warm-up, no frame allocates on the machine's thread. A Java program's own thread is not counted.
 *
 * <p>The JVM itself allocates a little on that thread when it first loads, compiles or deoptimises some code. So a run
 * that allocates is started again from power-on. What Flyback allocates comes back in each run, and the JVM's does not.
 */
@Timeout(value = 15, unit = TimeUnit.MINUTES) // Several runs on a loaded host can outlast the usual limit.
@Order(1)
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** In frames. Buffers grow until a program has shown all that it draws, which most have done by this time. */
    private static final int GALLERY_WARM_UP = 120;

    /** The programs that take longer, and their warm-ups. */
    private static final Map<String, Integer> LONG_WARM_UPS =
            Map.of("stereo-solid", 180, "two-heads", 180, "raster-bars", 240, "race", 600, "rift", 600);

    /** How many frames are measured after the warm-up. None of them may allocate. */
    private static final int FRAMES = 300;

    /** Other test classes run in the same JVM, and keep its compiler busy for several runs. */
    private static final int MAX_RUNS = 10;

    private static final String EVERYTHING = """
            .mode 4 96 100 104 110 80 82 84 90
            top: defaults
            clear
            random r2, 30
            add r0, 7
            mod r0, 28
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
            depthbuffer on
            depthcue 90, 0, 20
            shading fastphong
            facet 5, 5, 0, -1, 0, 2, 60, 9, 40, 1, 0, 2, 30, 70, 90, 0, 1, 2
            line3 0, 0, 0, 70, r0, 90
            rect 3, 3, 9, 9
            cells 0, 0, 8, 8, 2, 1, 2, 3, 4
            copy 0, 0, 0, 9, 9, 20, 20
            flood 95, 79
            softfill 4, 4, #ff0000, #000000
            text 3, 40, "Grüß"
            number 3, 20, r0
            return
            """;

    /**
     * The bytes that each frame after the warm-up allocated, by its number. Clean frames are left out.
     *
     * @param watcher given a new run, returns what to do after each of its frames
     */
    private static Map<Integer, Long> allocations(
            Program program, Settings settings, int warmUp, Function<Run, Runnable> watcher) {
        Map<Integer, Long> found = new TreeMap<>();
        try (Run run = new Run(program, settings, RunPolicy.UNATTENDED)) {
            Runnable afterFrame = watcher.apply(run);
            for (int frame = 0; frame < warmUp + FRAMES; frame++) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                run.runUntil(run.machine().display().frameEndPicos(run.machine().nowPicos()));
                afterFrame.run();
                long bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
                if (frame >= warmUp && bytes > 0) {
                    found.put(frame, bytes);
                }
            }
            assertThat(run.failure()).isEmpty();
        }
        return found;
    }

    /** Measures new runs until at most {@code allowed} frames of one allocate, and returns the last measurement. */
    private static Map<Integer, Long> repeat(int allowed, Supplier<Map<Integer, Long>> measure) {
        Map<Integer, Long> found = measure.get();
        for (int runs = 1; runs < MAX_RUNS && found.size() > allowed; runs++) {
            found = measure.get();
        }
        return found;
    }

    static Stream<String> gallery() {
        return Gallery.entries().stream().map(Gallery.Entry::name);
    }

    @ParameterizedTest
    @MethodSource
    @Tag("slow")
    void gallery(String name) {
        Flyback.needCompilerFor(name);
        Program program = Gallery.named(name).orElseThrow().load();
        // The instruction encode allocates, and this program uses it once in 180 frames.
        int allowed = name.equals("run-lengths") ? 2 : 0;
        int warmUp = LONG_WARM_UPS.getOrDefault(name, GALLERY_WARM_UP);
        assertThat(repeat(allowed, () -> allocations(program, Settings.NONE, warmUp, run -> () -> {})))
                .as(name)
                .hasSizeLessThanOrEqualTo(allowed);
    }

    @ParameterizedTest // The program draws four pictures in turn, and a storage tube takes 30 frames to erase each.
    @CsvSource({"raster,30", "vector,120", "storage,240"})
    void everyPrimitiveThroughTheTube(String display, int warmUp) {
        Program program =
                ProgramKind.FBA.load("all", Feed.of(EVERYTHING.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        Settings settings = Settings.NONE.with(Setting.DISPLAY, display);
        assertThat(repeat(0, () -> allocations(program, settings, warmUp, AllocationTest::photographEachFrame)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"pdp,raster", "stn,raster", "plato,vector"})
    void aMovingPictureThroughAPanel(String panel, String display) {
        String source = ".mode 0.594 96 100 104 110 80 82 84 90\ntop: clear\nadd r0, 7\nmod r0, 21\n"
                + "line 0, 0, 70, r0\nwait vblank\njump top";
        Program program = ProgramKind.FBA.load("moving", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        Settings settings = Settings.NONE.with(Setting.MONITOR, panel).with(Setting.DISPLAY, display);
        Function<Run, Runnable> lookEachFrame = run -> {
            Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
            return () -> viewer.look(1);
        };
        assertThat(repeat(0, () -> allocations(program, settings, 30, lookEachFrame)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"raster, pursuit, '120,60'", "raster, stereo, anaglyph", "vector, varifocal, on"})
    void aMovingPictureThroughAViewingAid(String display, String setting, String text) {
        String source = ".mode 0.594 96 100 104 110 80 82 84 90\ntop: clear\nadd r0, 7\nmod r0, 21\n"
                + "line 0, 0, 70, r0\neye left\nwait vblank\neye right\nwait vblank\njump top";
        Program program = ProgramKind.FBA.load("moving", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
        Settings settings = Settings.NONE
                .with(Setting.DISPLAY, display)
                .with(Setting.named(setting).orElseThrow(), text);
        Function<Run, Runnable> lookEachFrame = run -> {
            Viewer viewer = Viewing.of(new Size(64, 48)).connect(run);
            return () -> viewer.look(1);
        };
        assertThat(repeat(0, () -> allocations(program, settings, 30, lookEachFrame)))
                .isEmpty();
    }

    private static Runnable photographEachFrame(Run run) {
        Size size = new Size(64, 48);
        Photographer camera =
                new Photographer(List.of(Viewing.of(size).connect(run)), size, Framing.WHOLE, RomFonts.FONTS.stroke());
        Function<Viewer, Scene> look = viewer -> viewer.look(1);
        return () -> camera.take(look);
    }

    @Test
    void theMeasureSeesOneObjectInAWholeRun() {
        Program program = Gallery.named("test-card").orElseThrow().load();
        int[][] kept = new int[1][];
        Function<Run, Runnable> once = run -> () -> {
            if (run.machine().display().frames() == 200) {
                kept[0] = new int[1];
            }
        };
        assertThat(repeat(0, () -> allocations(program, Settings.NONE, 30, once)))
                .containsKey(199);
    }
}
