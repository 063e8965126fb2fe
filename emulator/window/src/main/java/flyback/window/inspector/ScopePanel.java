package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.signal.time.Time;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An oscilloscope. Its traces end at the present, on the right. */
final class ScopePanel implements Panel {
    private static final List<Long> SWEEPS =
            List.of(10 * Time.MICROSECOND, 100 * Time.MICROSECOND, 2 * Time.MILLISECOND, 17 * Time.MILLISECOND);

    /** Samples in each column of a trace. They are spaced unevenly, so that they do not beat with the line rate. */
    private static final int SAMPLES = 16;

    private static final double GOLDEN_RATIO = 1.6180339887;

    /** The light is shown from a thousandth of steady white to a thousand times it. */
    private static final int DECADES = 3;

    private static final float LABEL_WIDTH = 72;

    private long sweep = SWEEPS.get(1);
    private Breakpoints.@Nullable Position aimed;
    private @Nullable LightMeter meter;

    @Override
    public String name() {
        return "Scope";
    }

    void aim(Breakpoints.Position at) {
        aimed = at;
    }

    void switchOff() {
        if (meter != null) {
            meter.remove();
            meter = null;
        }
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        ui.row(SWEEPS.size() + 1);
        ui.label("The last", Colours.QUIET);
        for (long each : SWEEPS) {
            sweep = ui.choice(Time.format(each), each == sweep) ? each : sweep;
        }
        List<Signals.Signal> signals = Signals.of(transport.analyser());
        float height = (ui.remaining() - 2 * Widgets.LINE) / (signals.size() + 2) - 5;
        long start = transport.machine().now() - 1 - sweep;
        for (Signals.Signal signal : signals) {
            trace(
                    ui.canvas(height),
                    signal.name(),
                    signal.rgb(),
                    share -> signal.level().applyAsDouble(start + (long) (share * sweep)));
        }
        if (aimed == null) {
            ui.text("Point at the tube to see the light there.", Colours.QUIET);
            return;
        }
        if (meter == null || !meter.isOn(transport.viewer(), aimed)) {
            switchOff();
            meter = new LightMeter(transport.viewer(), aimed);
        }
        double[] light = meter.read();
        ui.text(
                "Light at " + aimed.x() + "," + aimed.y() + " in the last "
                        + Time.format(LightMeter.READINGS * LightMeter.STEP),
                Colours.QUIET);
        Canvas canvas = ui.canvas(2 * height);
        trace(
                canvas,
                "white",
                Colours.YELLOW,
                share -> 0.5 + Math.log10(Math.max(1e-9, light[(int) (share * (light.length - 1))])) / (2 * DECADES));
        canvas.text(0, 0, "x1000", Colours.QUIET);
        canvas.text(0, canvas.height() - Widgets.LINE, "/1000", Colours.QUIET);
    }

    /** Each column spans the least and the most of its samples, as a real trace would. */
    private static void trace(Canvas canvas, String name, int rgb, DoubleUnaryOperator level) {
        canvas.text(0, (canvas.height() - Widgets.LINE) / 2, name, Colours.TEXT);
        int columns = (int) (canvas.width() - LABEL_WIDTH);
        canvas.fill(LABEL_WIDTH, 0, columns, canvas.height(), Colours.WELL);
        canvas.fill(LABEL_WIDTH, canvas.height() / 2, columns, 1, Colours.BUTTON);
        float swing = canvas.height() - 10;
        double last = Math.max(0, Math.min(1, level.applyAsDouble(0)));
        for (int column = 0; column < columns; column++) {
            double least = last;
            double most = last;
            for (int sample = 0; sample < SAMPLES; sample++) {
                double within = (sample + (column * SAMPLES + sample) * GOLDEN_RATIO % 1) / SAMPLES;
                last = Math.max(0, Math.min(1, level.applyAsDouble((column + within) / columns)));
                least = Math.min(least, last);
                most = Math.max(most, last);
            }
            canvas.fill(
                    LABEL_WIDTH + column, 4 + swing * (float) (1 - most), 2, 2 + swing * (float) (most - least), rgb);
        }
    }
}
