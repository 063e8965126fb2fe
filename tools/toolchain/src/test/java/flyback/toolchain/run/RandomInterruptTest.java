package flyback.toolchain.run;

import static flyback.toolchain.Programs.ends;
import static flyback.toolchain.Programs.start;
import static flyback.toolchain.Programs.strokes;
import static flyback.toolchain.run.RandomCalls.BAND;
import static flyback.toolchain.run.RandomCalls.HEIGHT;
import static flyback.toolchain.run.RandomCalls.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;

import flyback.gks.Gks;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.machine.Machine;
import flyback.signal.xy.Stroke;
import flyback.toolchain.program.Program;
import flyback.toolchain.settings.Setting;
import flyback.toolchain.settings.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The main program draws in one band of the screen, and handlers that come at random moments draw in the other. Each
 * band, and all that each side reads back, must be as it is when that side runs alone with no interrupts.
 */
class RandomInterruptTest {
    private static final int MAIN = 0;
    private static final int HANDLER = 1;
    private static final int MAIN_CALLS = 150;
    private static final int INTERRUPTS = 60;

    /** What one side has made. */
    private record Outcome(List<?> picture, List<Integer> table, List<Integer> readings) {}

    @ParameterizedTest
    @CsvSource({"raster, false", "raster, true", "vector, true", "storage, false"})
    void neitherSideCanTellThatTheOtherIsThere(String display, boolean withSegments) {
        int seeds = Integer.getInteger("flyback.seeds", 400) / 20;
        for (int seed = 0; seed < seeds; seed++) {
            Trial trial = new Trial(display, withSegments, seed);
            List<Outcome> together = trial.run(true, true);
            assertThat(trial.interruptsInMainCalls).as("seed %d", seed).isGreaterThan(3);
            assertThat(together.get(MAIN))
                    .as("the main program with seed %d", seed)
                    .isEqualTo(trial.run(true, false).get(MAIN));
            assertThat(together.get(HANDLER))
                    .as("the handlers with seed %d", seed)
                    .isEqualTo(trial.run(false, true).get(HANDLER));
        }
    }

    private static final class Trial {
        private final String display;
        private final boolean withSegments;
        private final int seed;
        private final List<RandomCalls> sides = new ArrayList<>();
        private int interruptsLeft;
        private boolean inMainCalls;
        int interruptsInMainCalls;

        Trial(String display, boolean withSegments, int seed) {
            this.display = display;
            this.withSegments = withSegments;
            this.seed = seed;
        }

        List<Outcome> run(boolean main, boolean handlers) {
            // A line lasts 0.6 us, so an interrupt can be asked for within a few commands of any moment.
            Settings settings = Settings.NONE
                    .with(Setting.MODE, "200 96 100 104 120 72 73 74 75")
                    .with(Setting.PAGES, "3")
                    .with(Setting.DISPLAY, display);
            DisplayProgram program = g -> program(g, main, handlers);
            Run run = start(new Program.Resident("program", settings, unused -> program));
            StringBuilder opcodes = new StringBuilder();
            run.machine()
                    .processor()
                    .clockStop()
                    .attach((instruction, actsAt) ->
                            opcodes.append(instruction.opcode()).append(' '));
            List<Stroke> strokes = strokes(run);
            assertThat(run.machine().endedAtPicos()).isPresent();
            assertThat(opcodes.toString().replace("LIST_BEGIN LIST_LUT LIST_WAIT LIST_LUT LIST_END", ""))
                    .doesNotContain("LIST");
            return List.of(outcome(run.machine(), strokes, MAIN), outcome(run.machine(), strokes, HANDLER));
        }

        private void program(Graphics g, boolean main, boolean handlers) {
            Gks gks = Gks.open(g);
            int[] shared = new int[8];
            sides.clear();
            sides.add(new RandomCalls(g, gks, shared, MAIN, withSegments, 2L * seed));
            sides.add(new RandomCalls(g, gks, shared, HANDLER, withSegments, 2L * seed + 1));
            Segment unseen = withSegments ? g.segment("off the screen", d -> d.point(-9, -9)) : null;
            g.page(0);
            interruptsLeft = handlers ? INTERRUPTS : 0;
            if (main) {
                sides.get(MAIN).setUp();
                armInterrupt(g, new Random(seed));
                inMainCalls = true;
                IntStream.range(0, MAIN_CALLS).forEach(i -> sides.get(MAIN).makeOne());
                inMainCalls = false;
            }
            while (interruptsLeft > 0) {
                if (main) {
                    g.sleep(Duration.ofNanos(50_000));
                } else {
                    handle();
                }
            }
            if (unseen != null) {
                // The picture is drawn again from the driver's records, with all the segments on top.
                g.finish();
                unseen.visible(false);
            }
            g.finish();
        }

        private void armInterrupt(Graphics g, Random random) {
            if (interruptsLeft > 0) {
                int row = random.nextInt(HEIGHT);
                g.controller().onRow(row, () -> {
                    g.controller().onRow(row, null);
                    interruptsInMainCalls += inMainCalls ? 1 : 0;
                    handle();
                    armInterrupt(g, random);
                });
            }
        }

        private void handle() {
            sides.get(HANDLER).setUp();
            IntStream.range(0, 1 + interruptsLeft % 3)
                    .forEach(i -> sides.get(HANDLER).makeOne());
            sides.get(HANDLER).useSettings();
            interruptsLeft--;
        }

        private Outcome outcome(Machine machine, List<Stroke> strokes, int band) {
            List<?> picture = display.equals("raster")
                    ? IntStream.range(0, 3 * BAND * WIDTH)
                            .mapToObj(i -> machine.controller()
                                    .memory()
                                    .pixel(i / WIDTH / BAND, i % WIDTH, band * BAND + i / WIDTH % BAND))
                            .toList()
                    : strokes.stream()
                            .filter(stroke -> (int) (stroke.y0() / BAND) == band)
                            .map(stroke -> ends(List.of(stroke)) + " " + stroke.ink())
                            .toList();
            List<Integer> table = IntStream.range(100 + 20 * band, 120 + 20 * band)
                    .mapToObj(machine.display().table()::entry)
                    .toList();
            return new Outcome(picture, table, sides.get(band).readings);
        }
    }
}
