package flyback.toolchain.reference;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.controller.OutsidePicture;
import flyback.machine.controller.VideoController;
import flyback.monitor.sync.Raster;
import flyback.toolchain.Programs;
import flyback.toolchain.TestScreen;
import flyback.toolchain.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the real machine, which runs in bulk and catches up lazily, equal to a plain model that does neither. */
@Order(1)
class DotByDotTest {
    private static final int FRAMES = 14;

    /** Keeps the dots of the picture and its border as the tube gets them. */
    private static final class Recorder extends TestScreen {
        int[] dots;

        @Override
        public void lock(long time, Raster locked) {
            raster = locked;
            dots = new int[raster.dots() * raster.lines()];
        }

        @Override
        public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
            System.arraycopy(drive, offset, dots, (raster.lines() - 1 - line) * raster.dots() + firstDot, count);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"assembly", "java"})
    void randomProgramsGiveTheSameSignal(String language) {
        int varied = 0;
        int changed = 0;
        int seeds = Integer.getInteger("flyback.seeds", 400);
        for (int seed = 0; seed < seeds; seed++) {
            List<PlainBeam.Frame> frames = compare(language, seed);
            varied += frames.stream()
                                    .map(frame -> Arrays.hashCode(frame.picture))
                                    .distinct()
                                    .count()
                            > FRAMES / 2
                    ? 1
                    : 0;
            changed += frames.get(0).board.equals(frames.get(FRAMES - 1).board) ? 0 : 1;
        }
        assertThat(varied).as("programs most of whose frames differ").isGreaterThan(seeds / 2);
        assertThat(changed).as("programs that change the mode or the depth").isGreaterThan(seeds / 5);
    }

    private static List<PlainBeam.Frame> compare(String language, int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        OutsidePicture outside = random.nextBoolean() ? DotByDotTest::outsidePicture : null;
        PlainMachine plain = new PlainMachine(Board.random(random), outside);
        ProgramWriter writer = language.equals("java") ? new JavaWriter(plain) : new AssemblyWriter(plain);
        RandomProgram.write(random, plain, writer);
        plain.runFrames(FRAMES);
        try (Run run = Programs.start(writer.program())) {
            VideoController controller = run.machine().controller();
            if (outside != null) {
                controller.mixWith(outside);
            }
            // The controller takes other short cuts when no tube is connected.
            Recorder recorder = seed % 3 == 0 ? null : new Recorder();
            if (recorder != null) {
                recorder.plugInto(run);
            }
            for (PlainBeam.Frame expected : plain.beam.frames) {
                String place = String.format("seed %d, frame %d, on %s", seed, controller.frames(), expected.board);
                runFrame(run, seed % 2 == 0 ? random : null);
                assertThat(run.failure()).as(place).isEmpty();
                if (recorder != null) {
                    assertThat(Arrays.mismatch(recorder.dots, expected.face))
                            .as("the first wrong dot of the face with %s", place)
                            .isEqualTo(-1);
                    Arrays.fill(recorder.dots, 0);
                }
                int[] shown = controller.lastFrame().orElseThrow().pixels();
                assertThat(Arrays.mismatch(shown, expected.firstScans()))
                        .as("the first wrong pixel of the signal with %s", place)
                        .isEqualTo(-1);
            }
            if (writer instanceof JavaWriter java) {
                // The plain machine stops as its last dot begins, so the real one may have made one more.
                assertThat(java.realReadings.stream().limit(java.plainReadings.size()))
                        .as("the readings with seed %d", seed)
                        .isEqualTo(java.plainReadings);
            }
        }
        return plain.beam.frames;
    }

    /** Runs to the end of the frame: in one step, or else in random ones. */
    private static void runFrame(Run run, Random steps) {
        long end = run.machine().controller().frameEndPicos();
        while (steps != null && end - run.machine().nowPicos() > 2_000_000) {
            run.runUntil(run.machine().nowPicos() + steps.nextInt(2_000_000));
        }
        run.runUntil(end);
    }

    private static int[] outsidePicture(long frame, int width, int height) {
        return IntStream.range(0, width * height)
                .map(i -> (int) (i * 0x9E3779L + frame * 0x10305) & 0xFFFFFF)
                .toArray();
    }
}
