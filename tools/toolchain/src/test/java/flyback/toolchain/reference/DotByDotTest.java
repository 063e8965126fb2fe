package flyback.toolchain.reference;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.beam.BeamSink;
import flyback.machine.beam.Raster;
import flyback.machine.video.VideoController;
import flyback.toolchain.Programs;
import flyback.toolchain.run.Run;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the real machine, which runs in bulk and catches up lazily, equal to a plain model that does neither. */
class DotByDotTest {
    private static final int FRAMES = 14;

    /** Keeps the picture's dots as the tube gets them. */
    private static final class Recorder implements BeamSink {
        Raster raster;
        int[] dots;

        @Override
        public void lock(long time, Raster locked) {
            raster = locked;
            dots = new int[raster.pictureDots() * raster.pictureLines()];
        }

        @Override
        public void sweep(long time, int line, int firstDot, int[] drive, int offset, int count) {
            int scan = raster.lines() - 1 - raster.borderLines() - line;
            System.arraycopy(drive, offset, dots, scan * raster.pictureDots() + firstDot - raster.borderDots(), count);
        }

        @Override
        public void retrace(long time) {}
    }

    @Test
    void randomProgramsGiveTheSameSignal() {
        int varied = 0;
        int seeds = Integer.getInteger("flyback.seeds", 400);
        for (int seed = 0; seed < seeds; seed++) {
            varied += compare(seed) > FRAMES / 2 ? 1 : 0;
        }
        assertThat(varied).as("programs most of whose frames differ").isGreaterThan(seeds / 2);
    }

    /** Returns how many different frames there were. */
    private static long compare(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Board board = Board.random(random);
        PlainBeam beam = new PlainBeam(board);
        PlainProcessor processor = new PlainProcessor(beam);
        try (Run run = Programs.start(new RandomProgram(random, beam, processor).source.toString())) {
            VideoController controller = run.machine().controller();
            Arrays.setAll(beam.table, controller.table()::entry);
            processor.runFrames(FRAMES);
            Recorder recorder = new Recorder();
            controller.connect(recorder);
            for (int[] expected : beam.frames) {
                long end = controller.frameEnd();
                while (seed % 2 == 0 && end - run.machine().now() > 2_000_000) {
                    run.runUntil(run.machine().now() + random.nextInt(2_000_000));
                }
                run.runUntil(end);
                assertThat(run.failure()).isEmpty();
                assertThat(Arrays.mismatch(recorder.dots, expected))
                        .as("the first wrong dot of seed %d, frame %d, on %s", seed, controller.frames(), board)
                        .isEqualTo(-1);
                if (!board.doubled()) {
                    assertThat(controller.lastFrame().orElseThrow().pixels()).isEqualTo(expected);
                }
            }
        }
        return beam.frames.stream().mapToInt(Arrays::hashCode).distinct().count();
    }
}
