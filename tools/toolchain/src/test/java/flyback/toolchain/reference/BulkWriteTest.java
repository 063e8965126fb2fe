package flyback.toolchain.reference;

import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.instruments.debug.Analyser;
import flyback.signal.time.Time;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Shapes are stored in bulk where the beam cannot notice. With an instrument attached, each access is made by itself.
 */
class BulkWriteTest {
    private static final int FRAMES = 12;

    private static String program(Random random) {
        int width = random.nextBoolean() ? 96 : 97;
        StringBuilder source = new StringBuilder(
                ".mode 6 " + width + " 100 104 110 80 82 84 90\n.clock " + (1 + random.nextInt(20)) + "\n");
        List<String> statements = List.of(
                "line n, n, n, n",
                "line f, f, n, n",
                "line n, n, f, f",
                "circle n, n, q",
                "polygon n, n, n, n, n, n",
                "polygon n, n, n, n, n, n, n, n, n, n",
                "rect n, n, q, q",
                "disc n, n, q",
                "cells n, n, q, q, 2, 1, 2, 3, 4",
                "lut q, #123456\nlut q, #fedcba",
                "linemethod midpoint\nline n, n, n, n\nmove n, n\nrdraw 0, 0\nlinemethod bresenham",
                "video scrolly, q");
        for (int i = 0; i < 300; i++) {
            source.append("color ").append(random.nextInt(1, 40)).append('\n');
            source.append(Pattern.compile("\\b[nqf]\\b")
                    .matcher(statements.get(random.nextInt(statements.size())))
                    .replaceAll(found -> switch (found.group()) {
                        case "n" -> "" + random.nextInt(-4, 100);
                        case "q" -> "" + random.nextInt(40);
                        default -> "" + random.nextInt(-30_000, 30_000);
                    }));
            source.append('\n');
        }
        return "top:\n" + source + "jump top";
    }

    @Test
    void shapesGiveTheSameSignalAndTiming() {
        for (int seed = 0; seed < Integer.getInteger("flyback.seeds", 150); seed++) {
            compare("seed " + seed, program(new Random(seed * 0x9E3779B97F4A7C15L)), FRAMES);
        }
    }

    /** While an area is filled, the rows of several lines are watched at once. Here they do not follow each other. */
    @ParameterizedTest
    @ValueSource(strings = {"", " interlace", " doublescan"})
    void areasGiveTheSameSignalWhereverTheNextRowsLie(String scan) {
        for (int seed = 0; seed < 4; seed++) {
            compare("seed " + seed, """
                    .mode 6 96 100 104 110 80 82 84 91%s
                    .clock 5
                    seed %d
                    video windowwidth, 30
                    video sourcewidth, 30
                    video windowheight, 2
                    video sourceheight, 2
                    frame:  random r0, 80
                            video windowy, r0
                            random r0, 80
                            video sourcey, r0
                            random r0, 40
                            video split, r0
                            random r0, 80
                            video scrolly, r0
                            random r0, 2
                            add r0, 1
                            video zoomy, r0
                            set r1, 30
                    area:   random r0, 256
                            color r0
                            random r0, 80
                            rect 0, r0, 90, 3
                            loop r1, area
                            jump frame
                    """.formatted(scan, seed), FRAMES);
        }
    }

    /**
     * Lines are kept as values, to be looked up in the table as it was. Here it changes more often than is remembered.
     */
    @ParameterizedTest
    @ValueSource(ints = {3, 17, 40})
    void manyTableWritesInEachBlanking(int writes) {
        compare(writes + " writes", """
                .clock 200
                        set r0, 255
                bar:    color r0
                        rect r0, 0, 1, 480
                        loop r0, bar
                frame:  set r1, 479
                row:    wait y r1
                        set r2, %d
                write:  random r3, 256
                        random r4, 0x1000000
                        lut r3, r4
                        loop r2, write
                        loop r1, row
                        jump frame
                """.formatted(writes), 5);
    }

    /** By then more accesses have gone by than an int can count. */
    @ParameterizedTest
    @CsvSource({"50, dual", "100, single", "350, dual", "400, snow", "100000, single"})
    void shapesAreTheSameLateInARun(int seconds, String port) {
        String shapes = "video scrollx, 0\nrect 10, 10, 2, 60\nrect 20, 20, 8, 8\ncircle 50, 40,"
                + " 30\nline 0, 0, 90, 70\npolygon 60, 5, 90, 9, 70, 30";
        Function<Integer, int[]> after = waits -> {
            // A frame of this mode lasts 9.9 s.
            try (Run run = start(".mode 0.001 96 100 104 110 80 82 84 90\n.memory " + port + "\nset r0, " + waits
                    + "\nw: wait vblank\nloop r0, w\n" + shapes)) {
                run.runUntil((waits + 3) * 10 * Time.SECOND);
                assertThat(run.machine().endedAtPicos()).isPresent();
                return run.machine().controller().shownPage().pixels();
            }
        };
        assertThat(Arrays.mismatch(after.apply(seconds / 10), after.apply(1))).isEqualTo(-1);
    }

    private static void compare(String what, String source, int frames) {
        try (Run bulk = start(source);
                Run single = start(source)) {
            Analyser.attach(single.machine(), new ProgramListing(single.program()));
            for (int frame = 0; frame < frames; frame++) {
                // The last whole frame is asked for when the next is nearly over.
                long end = bulk.machine().controller().frameEndPicos();
                for (Run run : List.of(bulk, single)) {
                    run.runUntil(
                            end + (frame % 2 == 0 ? 0 : run.machine().timer().framePicos() * 9 / 10));
                }
                assertThat(Arrays.mismatch(
                                signal(bulk.machine()).pixels(),
                                signal(single.machine()).pixels()))
                        .as("the first wrong pixel of %s, frame %d", what, frame)
                        .isEqualTo(-1);
                assertThat(bulk.machine().processor().retired())
                        .isEqualTo(single.machine().processor().retired());
            }
            assertThat(bulk.failure()).isEmpty();
            assertThat(bulk.machine().processor().retired()).isGreaterThan(20);
        }
    }
}
