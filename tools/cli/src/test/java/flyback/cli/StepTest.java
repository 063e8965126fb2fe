package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import flyback.cli.console.Console;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.monitor.light.Exposure;
import flyback.signal.time.Time;
import flyback.window.Session;
import flyback.window.app.RunningMachines;
import flyback.window.inspector.Transport;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inspector's steps with no window, on hosts that have more or less time to spare. */
class StepTest {
    private static final String WHITE = "clear 7\nagain: wait vblank\njump again";

    @TempDir
    Path folder;

    /** The window's loop: run for as long as the host allows, then look at every tube. */
    private final class Host implements AutoCloseable {
        private final Session session = WindowSessions.ofGallery(new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream()));
        private final Random random = new Random(1);
        private final boolean loaded;
        private final Transport transport;

        /** Runs a program for 40 ms and pauses it. */
        Host(String source, boolean loaded) throws IOException {
            this.loaded = loaded;
            session.open(Files.writeString(folder.resolve("p.fba"), source));
            assertThat(session.runner().error()).isEmpty();
            transport = new Transport(session.runner(), loaded ? fallingShort() : session.runner(), 1);
            transport.prepare(true);
            while (machine().nowPicos() < 40 * Time.MILLISECOND) {
                runOnce(40 * Time.MILLISECOND - machine().nowPicos());
            }
            transport.togglePause();
        }

        /** Machines often stop short of the time asked for, as they do while a Java program's thread gets no core. */
        private RunningMachines fallingShort() {
            return (RunningMachines) Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {RunningMachines.class}, (proxy, method, arguments) -> {
                        if (method.getName().equals("advance") && random.nextBoolean()) {
                            long now = session.viewers()
                                    .get((int) arguments[0])
                                    .source()
                                    .nowPicos();
                            arguments[1] = now + (long) (((long) arguments[1] - now) * random.nextDouble());
                        }
                        return method.invoke(session.runner(), arguments);
                    });
        }

        Machine machine() {
            return session.viewers().get(0).machine().orElseThrow();
        }

        void step(Step... units) {
            Arrays.stream(units).forEach(transport::step);
            while (!transport.paused()) {
                runOnce(0);
            }
        }

        private void runOnce(long durationPicos) {
            transport.run(durationPicos, () -> !loaded || random.nextInt(4) > 0);
            session.viewers().forEach(viewer -> viewer.look(transport.observerSpeed()));
        }

        /** The mean light along each line of each tube. */
        List<Double> lines() {
            List<Double> lines = new ArrayList<>();
            for (Viewer viewer : session.viewers()) {
                Exposure seen = viewer.look(transport.observerSpeed()).exposure();
                for (int line = 0; line < seen.raster().lines(); line++) {
                    double sum = 0;
                    for (float energy : seen.energy(0, line)) {
                        sum += energy;
                    }
                    lines.add(sum * seen.gain() / seen.raster().dots());
                }
            }
            return lines;
        }

        double luminance(int y) {
            return session.viewers().get(0).light(100, y).luminance();
        }

        @Override
        public void close() {
            session.close();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".mode vga | FIELD",
                ".mode vga | LINE",
                ".mode vga | DOT",
                ".mode vga | INSTRUCTION",
                ".mode vga | VECTOR",
                ".mode ntsc | FIELD",
                ".display vector | FIELD",
                ".display vector | VECTOR",
                ".display raster,vector,storage | FIELD"
            })
    void aStepStopsAtTheSameTimeAndShowsTheSameLightOnAnyHost(String setting, Step unit) throws IOException {
        String source = setting + "\nagain: circle 320, 240, 200\nline 0, 0, 639, 479\nwait vblank\njump again";
        try (Host idle = new Host(source, false);
                Host loaded = new Host(source, true)) {
            for (int i = 0; i < 3; i++) {
                idle.step(unit);
                loaded.step(unit);
                assertThat(loaded.machine().nowPicos()).isEqualTo(idle.machine().nowPicos());
                assertThat(loaded.lines())
                        .zipSatisfy(
                                idle.lines(),
                                (seen, expected) ->
                                        assertThat(seen).isCloseTo(expected, within(1e-4 + expected / 100)));
            }
        }
    }

    @Test
    void aFieldOfWhiteIsWhiteFromTopToBottomOnALoadedHost() throws IOException {
        try (Host host = new Host(WHITE, true)) {
            host.step(Step.FIELD, Step.FIELD);
            assertThat(host.machine().nowPicos())
                    .as("four frames of 420,000 dots at 25.175 MHz")
                    .isCloseTo(66_732_869_911L, within(2L));
            // The fused eye dated the earlier hits from the start of their fields, so a little afterglow is missing.
            for (int y : new int[] {0, 240, 479}) {
                assertThat(host.luminance(y)).as("row " + y).isCloseTo(1, within(0.05));
            }
        }
    }

    @Test
    void aLongStepIsShownWhole() throws IOException {
        // The frame takes 3 s, which is longer than a step waits for something that may never come.
        try (Host host = new Host(".mode 0.01 140 145 150 150 190 195 197 200\n" + WHITE, true)) {
            host.step(Step.FIELD, Step.FIELD);
            assertThat(host.machine().nowPicos()).isEqualTo(6 * Time.SECOND);
            for (int y : new int[] {1, 90, 189}) {
                assertThat(host.luminance(y)).as("row " + y).isCloseTo(1, within(0.02));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {".heads 2 | 0", ".heads 2 | 1", ".wall 2x1 | 1", ".monitor vga,tv | 1"})
    void aStepStopsWhereItWouldOnOneMonitorWhicheverHasTheFocus(String setting, int focus) throws IOException {
        String source = "\nagain: circle 320, 240, 200\nline 0, 0, 639, 479\nwait vblank\njump again";
        try (Host one = new Host(source, false);
                Host several = new Host(setting + source, false)) {
            several.transport.focusOn(focus);
            for (Step unit : List.of(Step.INSTRUCTION, Step.INSTRUCTION, Step.LINE, Step.FIELD)) {
                one.step(unit);
                several.step(unit);
                assertThat(several.machine().nowPicos()).isEqualTo(one.machine().nowPicos());
            }
        }
    }
}
