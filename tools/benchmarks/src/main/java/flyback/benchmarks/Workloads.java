package flyback.benchmarks;

import flyback.formats.files.Feed;
import flyback.toolchain.program.Program;
import flyback.toolchain.program.ProgramKind;
import flyback.toolchain.run.Failure;
import flyback.toolchain.run.Run;
import flyback.toolchain.run.RunPolicy;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;

/** Programs for the benchmarks, and the means to start them. */
public final class Workloads {
    /** A lit screen that scrolls by a row in each frame, so that every line changes. */
    public static final String MOVING_PICTURE = """
                    status r4, width
                    status r5, height
                    set r0, 3000
            paint:  random r1, 256
                    color r1
                    random r1, r4
                    random r2, r5
                    rect r1, r2, 40, 40
                    loop r0, paint
            frame:  wait vblank
                    add r3, 1
                    video scrolly, r3
                    jump frame
            """;

    /** Sixty long vectors that turn by a degree in each pass, which take about half of it. */
    public static final String TURNING_STAR = """
                    .display vector
            pass:   add r3, 1
                    set r0, 60
            ray:    set r1, r0
                    mul r1, 6
                    add r1, r3
                    cos r4, r1, 230
                    sin r5, r1, 230
                    add r1, 150
                    cos r6, r1, 230
                    sin r7, r1, 230
                    add r4, 320
                    add r5, 240
                    add r6, 320
                    add r7, 240
                    line r4, r5, r6, r7
                    loop r0, ray
                    wait vblank
                    jump pass
            """;

    /** A fire in mode 13h that fills the screen. It needs more than a frame, so the CPU is nearly always at work. */
    static final String FIRE = """
            #include <flyback.h>
            #include <stdlib.h>
            #include <string.h>
            static unsigned char heat[320 * 203];
            int main(void) {
                fb_vga_mode(0x13);
                for (;;) {
                    for (int x = 0; x < 640; x++)
                        heat[64000 + x] = rand() & 256 ? 255 : 0;
                    for (unsigned char *cell = heat; cell < heat + 64000; cell++)
                        *cell = (cell[319] + cell[320] + cell[321] + cell[640]) * 127 >> 9;
                    while (!(fb_in(0x3DA) & 8))
                        continue;
                    memcpy((void *)0xA0000, heat, 64000);
                }
            }
            """;

    private Workloads() {}

    /** It needs a RISC-V GCC. */
    static Program compile(String source) {
        return ProgramKind.C.load("benchmark.c", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    public static Program assemble(String source) {
        return ProgramKind.FBA.load("benchmark", Feed.of(source.getBytes(StandardCharsets.UTF_8)), Path.of(""));
    }

    static String launcher() {
        return System.getProperty("flyback.launcher", "./flyback");
    }

    static Run start(String source) {
        return start(assemble(source));
    }

    static Run start(Program program) {
        return new Run(program, Settings.NONE, RunPolicy.UNATTENDED);
    }

    /** Runs to the end of the frame. A program that has failed would be quick, so that is an error. */
    static void frame(Run run) {
        run.runUntil(run.machine().display().frameEndPicos(run.machine().nowPicos()));
        Optional<Failure> failure = run.failure();
        if (failure.isPresent()) {
            throw new IllegalStateException(failure.get().message());
        }
    }

    /**
     * One chain of vectors, each at most 5 units long either way: the least time that the beam can spend on so many.
     */
    public static String shortVectors(int count) {
        Random random = new Random(1);
        StringBuilder source = new StringBuilder(".display vector\nmove 320, 240\n");
        int x = 320;
        int y = 240;
        for (int i = 0; i < count; i++) {
            x = Math.max(0, Math.min(639, x + random.nextInt(-5, 6)));
            y = Math.max(0, Math.min(479, y + random.nextInt(-5, 6)));
            source.append("draw ").append(x).append(", ").append(y).append('\n');
        }
        return source.toString();
    }
}
