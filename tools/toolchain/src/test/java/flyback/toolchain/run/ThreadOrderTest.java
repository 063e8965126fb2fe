package flyback.toolchain.run;

import static flyback.toolchain.Programs.notices;
import static flyback.toolchain.Programs.start;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.formats.files.Feed;
import flyback.graphics.DisplayProgram;
import flyback.machine.Machine;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.DisplayProcessor;
import flyback.signal.time.Time;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be read of a machine depends on its clock alone, however far the CPU's thread has run ahead of it. */
class ThreadOrderTest {
    private static final int STATUS_PORT = 0x3DA;
    private static final Runnable HURRY = () -> {};
    private static final Runnable DAWDLE = () -> LockSupport.parkNanos(300_000);

    @Test
    void aCommandForTheFutureLeavesTheProcessorIdle() {
        // The point's three words are in the FIFO at 5.06 us. The processor has done with it well before 6 us.
        DisplayProgram program = g -> {
            for (int i = 0; i < 5; i++) {
                g.controller().in(STATUS_PORT);
            }
            g.point(1, 1);
            g.controller().lut(1, 1);
        };
        try (Run run = start(new Program.Resident("program", Settings.NONE, settings -> program))) {
            List<Boolean> idle = new ArrayList<>();
            for (long time : new long[] {2_000_000, 5_060_000, 5_060_001, 6_000_000}) {
                run.runUntil(time);
                idle.add(run.machine().processor().idle());
            }
            assertThat(idle).containsExactly(true, true, false, true);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"raster", "vector", "storage"})
    void everyReadingIsTheSameWhicheverThreadIsHeldUp(String display) {
        for (int seed = 0; seed < 3; seed++) {
            List<String> cpuAhead = readings(display, seed, HURRY, DAWDLE);
            assertThat(readings(display, seed, DAWDLE, HURRY)).isEqualTo(cpuAhead);
            assertThat(cpuAhead.get(cpuAhead.size() - 1)).contains("the end");
        }
    }

    @Test
    void theTerminalsNoticeComesWhenTheClockReachesTheEndOfItsStream() {
        // Ten bytes at a million baud take 100 us, and the last is an escape that is cut off.
        Feed stream = Feed.of("abcdefghi\033".getBytes(StandardCharsets.US_ASCII));
        try (Run run = new Run(
                new Program.ForTerminal("stream", stream),
                Settings.NONE.with(Setting.BAUD, "1000000"),
                RunPolicy.UNATTENDED)) {
            run.runUntil(90 * Time.MICROSECOND);
            assertThat(notices(run)).isEmpty();
            run.runUntil(200 * Time.MICROSECOND);
            assertThat(notices(run)).singleElement().asString().contains("skipped");
        }
    }

    private static List<String> readings(String display, int seed, Runnable onCpu, Runnable onMachine) {
        Settings settings = Settings.NONE.with(Setting.DISPLAY, display);
        try (Run run = start(new Program.Resident("program", settings, unused -> program(new Random(seed), onCpu)))) {
            Machine machine = run.machine();
            DisplayProcessor processor = machine.processor();
            Random random = new Random(seed);
            List<String> readings = new ArrayList<>();
            for (int step = 0; step <= 150; step++) {
                run.runUntil(step == 150 ? Time.SECOND / 10 : machine.nowPicos() + step * random.nextLong(60_000));
                onMachine.run();
                int line = step + 1;
                machine.bus().probe().addLocator(() -> SourcePosition.atLine(line));
                readings.add(List.of(
                                machine.nowPicos(),
                                processor.idle(),
                                processor.timePicos(),
                                processor.retired(),
                                processor.instruction().opcode(),
                                processor.instruction().source(),
                                machine.bus().fifo().orElseThrow().waiting(machine.nowPicos()),
                                machine.display().table().entry(1),
                                machine.hostHalted(),
                                machine.endedAtPicos(),
                                run.failure().map(Failure::message))
                        .toString());
            }
            return readings;
        }
    }

    /** Each write to the table lets the machine run on while the CPU's thread is still at work. */
    private static DisplayProgram program(Random random, Runnable pause) {
        return g -> {
            for (int i = 0; i < 120; i++) {
                switch (random.nextInt(8)) {
                    case 0, 1 -> g.line(0, 0, random.nextInt(30), 3);
                    case 2, 3 -> g.controller().lut(1, i);
                    case 4 -> g.controller().lut(1);
                    default -> g.controller().in(STATUS_PORT);
                }
                pause.run();
            }
            throw new IllegalStateException("the end");
        };
    }
}
