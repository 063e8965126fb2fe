package flyback.toolchain.reference;

import static flyback.toolchain.Programs.signal;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.machine.inspect.Analyser;
import flyback.toolchain.program.ProgramListing;
import flyback.toolchain.run.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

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
    void theSignalAndTheTimingAreTheSame() {
        for (int seed = 0; seed < Integer.getInteger("flyback.seeds", 150); seed++) {
            String source = program(new Random(seed * 0x9E3779B97F4A7C15L));
            try (Run bulk = start(source);
                    Run single = start(source)) {
                Analyser.attach(single.machine(), new ProgramListing(single.program()));
                for (int frame = 0; frame < FRAMES; frame++) {
                    long end = bulk.machine().controller().frameEnd();
                    bulk.runUntil(end);
                    single.runUntil(end);
                    assertThat(Arrays.mismatch(
                                    signal(bulk.machine()).pixels(),
                                    signal(single.machine()).pixels()))
                            .as("the first wrong pixel of seed %d, frame %d", seed, frame)
                            .isEqualTo(-1);
                    assertThat(bulk.machine().processor().retired())
                            .isEqualTo(single.machine().processor().retired());
                }
                assertThat(bulk.failure()).isEmpty();
                assertThat(bulk.machine().processor().retired()).isGreaterThan(20);
            }
        }
    }
}
