package flyback.cli;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.cli.console.Console;
import flyback.cli.window.Launcher;
import flyback.instruments.debug.Step;
import flyback.instruments.view.Viewer;
import flyback.machine.Machine;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.DisplayTap;
import flyback.machine.input.InputEvent;
import flyback.machine.memory.VideoMemory;
import flyback.monitor.light.Exposure;
import flyback.signal.cable.Connection;
import flyback.signal.time.Time;
import flyback.signal.xy.Stroke;
import flyback.window.Session;
import flyback.window.app.ProgramRunner;
import flyback.window.inspector.Transport;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The window's loop with the inspector open, but with no window. */
final class ReplayHost implements AutoCloseable {
    /** What a step sent out, and what it left in memory and on the tubes. Each part is a hash of every bit. */
    record Frame(long timePicos, int signal, int memory, int light) {
        Frame withoutLight() {
            return new Frame(timePicos, signal, memory, 0);
        }
    }

    final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    final Console console;
    final Session session;
    final ProgramRunner runner;
    final Transport transport;

    /** Starts a file, a bundled program, or with "-" the text that is piped in. */
    ReplayHost(String program, String piped) {
        this(program, piped, Launcher::withDefaults);
    }

    ReplayHost(String program, String piped, Function<Console, Launcher> launcher) {
        console = new Console(
                new ByteArrayInputStream(piped.getBytes(StandardCharsets.UTF_8)),
                OutputStream.nullOutputStream(),
                printed);
        ProgramArgument argument = ProgramArgument.of(Path.of(program));
        session = WindowSessions.ofProgram(launcher.apply(console), argument, argument.stream(console));
        runner = session.runner();
        transport = new Transport(runner, 1);
        transport.prepare(true);
    }

    ReplayHost(Path file) {
        this(file.toString(), "");
    }

    Machine machine() {
        return session.viewers().get(0).machine().orElseThrow();
    }

    long now() {
        return session.viewers().get(0).source().nowPicos();
    }

    /** Runs freely up to a time in milliseconds, or to a breakpoint, and pauses. */
    void runTo(double millis) {
        long endPicos = Math.round(millis * Time.MILLISECOND);
        if (transport.paused()) {
            transport.togglePause();
        }
        while (now() < endPicos && !transport.paused()) {
            turn(Math.min(endPicos - now(), 16 * Time.MILLISECOND));
        }
        if (!transport.paused()) {
            transport.togglePause();
        }
    }

    /** Gives every machine an event, as the window's controls do. */
    void input(InputEvent event) {
        session.viewers().forEach(viewer -> runner.input(viewer.machine().orElseThrow(), 0, event));
    }

    void seek(double millis) {
        transport.seek(Math.round(millis * Time.MILLISECOND));
        settle();
    }

    /** Takes another step like the last, as F10 does. */
    void forward() {
        transport.step();
        settle();
    }

    void back(Step size) {
        transport.stepBack(size);
        settle();
    }

    Frame step(Step size) {
        int[] signal = {0};
        DisplayTap tap = (DisplayTap) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {DisplayTap.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("lineEnded")) {
                        signal[0] = 31 * signal[0] + Arrays.deepHashCode(arguments);
                    } else if (method.getName().equals("stroke")) {
                        Stroke sent = (Stroke) arguments[0];
                        signal[0] = Objects.hash(
                                signal[0],
                                sent.startPicos(),
                                sent.endPicos(),
                                sent.x0(),
                                sent.y0(),
                                sent.x1(),
                                sent.y1(),
                                sent.ink().intensity());
                    }
                    return method.getName().equals("equals")
                            ? (Object) (System.identityHashCode(proxy) == System.identityHashCode(arguments[0]))
                            : (Object) false;
                });
        Connection connection = machine().addTap(tap, () -> SourcePosition.UNKNOWN);
        transport.step(size);
        settle();
        connection.disconnect();
        return new Frame(now(), signal[0], memory(), Arrays.hashCode(light()));
    }

    /** A hash of the processor's registers, and of video memory if there is any. */
    int memory() {
        int hash = Arrays.hashCode(
                IntStream.range(0, 16).map(machine().processor()::register).toArray());
        if (machine().display().hasPixels()) {
            VideoMemory memory = machine().controller().memory();
            int[] pixels = new int[memory.layout().totalPixels()];
            memory.read(0, pixels, 0, pixels.length);
            hash = 31 * hash + Arrays.hashCode(pixels);
        }
        return hash;
    }

    /** The light of every cell of the last tube. */
    float[] light() {
        Viewer viewer = session.viewers().get(session.viewers().size() - 1);
        Exposure seen = viewer.look(transport.observerSpeed()).exposure();
        int dots = seen.raster().dots();
        float[] light = new float[seen.planes() * seen.raster().lines() * dots];
        for (int i = 0; i < light.length; i++) {
            int line = i / dots % seen.raster().lines();
            int plane = i / dots / seen.raster().lines();
            light[i] = seen.lit(line) ? seen.energy(plane, line)[i % dots] * seen.gain() : 0;
        }
        return light;
    }

    /** The sum of the differences, as a share of the light in both. */
    static double difference(float[] some, float[] other) {
        assertThat(some).hasSameSizeAs(other);
        double apart = 0;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < some.length; i++) {
            apart += Math.abs(some[i] - other[i]);
            total += (some[i] + other[i]) / 2.0;
        }
        return apart / total;
    }

    void settle() {
        while (transport.stepping()) {
            turn(0);
        }
    }

    /** One frame of the window, in which the host has time for a few slices. */
    void turn(long durationPicos) {
        int[] slices = {0};
        transport.prepare(true);
        transport.run(durationPicos, () -> slices[0]++ < 20);
        session.viewers().forEach(viewer -> viewer.look(transport.observerSpeed()));
    }

    List<String> printedLines() {
        return printed.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Override
    public void close() {
        session.close();
    }
}
