package flyback.monitor.panel;

import static org.assertj.core.api.Assertions.assertThat;

import flyback.monitor.light.Exposure;
import flyback.monitor.light.Integration;
import flyback.monitor.sync.Raster;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Scans pictures into a panel, with no blanking, and reads its light. The panel's light may be read at any time since.
 */
final class TestSignal {
    static final long FIELD = Time.SECOND / 60;
    static final long US = Time.MICROSECOND;
    static final long MS = Time.MILLISECOND;

    final Panel panel;
    private Raster raster;
    private long now;
    private long fields;

    /** A signal of 60 Hz with the panel's own grid. */
    TestSignal(PanelType type) {
        this(PanelSpec.of(type));
    }

    TestSignal(PanelSpec spec) {
        this(spec, raster(spec.type().columns(), spec.type().rows(), FIELD));
    }

    TestSignal(PanelSpec spec, Raster raster) {
        this.raster = raster;
        panel = spec.build(0);
        panel.lock(0, raster);
    }

    static Raster raster(int dots, int lines, long framePicos) {
        return new Raster(dots, lines, 0, 0, framePicos / (double) (dots * lines), framePicos, 1);
    }

    static PanelSpec scannedAt(PanelType type, double hertz) {
        PanelOptions usual = PanelOptions.USUAL;
        return PanelSpec.of(
                type,
                new PanelOptions(
                        OptionalDouble.of(hertz),
                        OptionalLong.empty(),
                        usual.multiplex(),
                        usual.illumination(),
                        usual.writeWidth()));
    }

    static int grey(int level) {
        return Rgb.of(level, level, level);
    }

    long now() {
        return now;
    }

    void changeTo(Raster next) {
        raster = next;
        panel.lock(now, next);
    }

    /** Scans so many fields of a picture, which is a function of the raster's dot and line. */
    TestSignal scan(int count, IntBinaryOperator picture) {
        int[] drives = new int[raster.dots()];
        for (int field = 0; field < count; field++) {
            for (int down = (int) (fields % raster.fields()); down < raster.lines(); down += raster.fields()) {
                int line = raster.lines() - 1 - down;
                Arrays.setAll(drives, x -> picture.applyAsInt(x, line));
                panel.sweep(now + down * raster.fieldPicos() / raster.lines(), line, 0, drives, 0, drives.length);
            }
            endField();
        }
        return this;
    }

    void endField() {
        now += raster.fieldPicos();
        fields++;
        panel.refresh(now);
    }

    Exposure between(long from, long to) {
        assertThat(from).isGreaterThanOrEqualTo(panel.exposedUntilPicos());
        panel.expose(from, Integration.EXACT);
        return panel.expose(to, Integration.EXACT);
    }

    /** What an eye sees of the last field. */
    Exposure seen() {
        panel.expose(panel.refreshEndPicos(1), Integration.FUSED);
        return panel.expose(panel.refreshEndPicos(0), Integration.FUSED);
    }

    static double light(Exposure exposure, int plane, int x, int y) {
        return exposure.energy(plane, y)[x] * (double) exposure.gain();
    }

    /** One cell's mean light in each of some steps of time. */
    double[] trace(int plane, int x, int y, long from, long step, int steps) {
        panel.confineTo(y, y);
        double[] trace = new double[steps];
        panel.expose(from, Integration.EXACT);
        for (int i = 0; i < steps; i++) {
            trace[i] = light(panel.expose(from + (i + 1) * step, Integration.EXACT), plane, x, y);
        }
        return trace;
    }

    /** The first step at which a trace has gone a share of the way from its first value to its last. */
    static int stepsTo(double share, double[] trace) {
        return IntStream.range(0, trace.length)
                .filter(i -> (trace[i] - trace[0]) / (trace[trace.length - 1] - trace[0]) >= share)
                .findFirst()
                .orElseThrow();
    }

    /** The steps at which a trace rises from darkness. */
    static int[] onsets(double[] trace) {
        return IntStream.range(1, trace.length)
                .filter(i -> trace[i - 1] == 0 && trace[i] > 0)
                .toArray();
    }
}
