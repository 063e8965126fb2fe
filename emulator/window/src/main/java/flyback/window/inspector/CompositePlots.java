package flyback.window.inspector;

import flyback.instruments.probe.CompositeScope;
import flyback.monitor.decoder.CompositeDecoder;
import flyback.signal.cable.Connection;
import flyback.signal.composite.TvStandard;
import flyback.signal.composite.Yuv;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the Scope panel that shows a decoder's input: a waveform monitor, and a vectorscope beside it. */
final class CompositePlots {
    /** What the waveform monitor sweeps across. */
    private enum Sweep {
        LINE("a line"),
        BURST("sync, burst"),
        FIELD("field sync");

        private final String label;

        Sweep(String label) {
            this.label = label;
        }
    }

    /** In points, as is the next. */
    private static final float SIZE = 2 * CompositeScope.CELLS;

    private static final float AXIS_WIDTH = 44;

    /** The range of the waveform monitor, in volts. It holds sync, and yellow at 100%. */
    private static final float LOWEST = -0.38f;

    private static final float HIGHEST = 0.98f;

    /** The sweep of sync and burst is this share of a line. */
    private static final float BURST_SHARE = 0.2f;

    /** The sweep of field sync has so many lines before the first broad pulse, and so many in all. */
    private static final int LINES_BEFORE = 5;

    private static final int FIELD_SYNC_LINES = 13;

    /** The targets of the vectorscope are where 75% bars belong. */
    private static final float BAR_LEVEL = 0.75f;

    /** By the bits of red, green and blue. */
    private static final List<String> BAR_NAMES = List.of("", "B", "G", "Cy", "R", "Mg", "Yl");

    private Sweep sweep = Sweep.LINE;
    private CompositeScope scope = new CompositeScope();
    private @Nullable CompositeDecoder probed;
    private @Nullable Connection probe;

    void removeProbe() {
        if (probe != null) {
            probe.disconnect();
        }
        probe = null;
        probed = null;
    }

    /** Shows a decoder's signal. The line that is swept is the one nearest to a scan, counted from the top. */
    void show(Widgets ui, CompositeDecoder decoder, int scan) {
        if (!decoder.equals(probed)) {
            removeProbe();
            scope = new CompositeScope();
            probe = decoder.addProbe(scope);
            probed = decoder;
        }
        ui.row(Sweep.values().length + 1);
        ui.label(scope.standard().map(TvStandard::name).orElse(""), Colours.QUIET);
        for (Sweep each : Sweep.values()) {
            sweep = ui.choice(each.label, each == sweep) ? each : sweep;
        }
        Canvas canvas = ui.canvas(SIZE);
        if (scope.standard().isEmpty()) {
            canvas.text(0, 0, "Run on for a frame to see the composite signal.", Colours.QUIET);
            return;
        }
        float[] volts = sweep == Sweep.FIELD
                ? scope.waveform(-LINES_BEFORE, FIELD_SYNC_LINES)
                : scope.waveform(scope.lineOf(scan), 1);
        drawGraticule(canvas, scope.standard().get());
        drawWaveform(canvas, volts, sweep == Sweep.BURST ? (int) (BURST_SHARE * volts.length) : volts.length);
        drawVectors(canvas, canvas.width() - SIZE);
    }

    private static int columns(Canvas canvas) {
        return (int) (canvas.width() - AXIS_WIDTH - SIZE - 6);
    }

    private static float heightOf(double volts) {
        return (SIZE - 2) * (float) Math.max(0, Math.min(1, (HIGHEST - volts) / (HIGHEST - LOWEST)));
    }

    /** NTSC is ruled in IRE units and PAL in volts, as their waveform monitors are. */
    private static void drawGraticule(Canvas canvas, TvStandard standard) {
        canvas.fill(AXIS_WIDTH, 0, columns(canvas), SIZE, Colours.WELL);
        boolean ire = standard == TvStandard.NTSC;
        canvas.text(0, 0, ire ? "IRE" : "V", Colours.QUIET);
        for (double volts : new double[] {standard.syncVolts(), 0, standard.whiteVolts()}) {
            canvas.fill(AXIS_WIDTH, heightOf(volts), columns(canvas), 1, Colours.HOVER);
            String label =
                    ire ? Panel.format("%.0f", 100 * volts / standard.whiteVolts()) : Panel.format("%.1f", volts);
            canvas.text(0, heightOf(volts) - Widgets.LINE / 2, label, Colours.TEXT);
        }
    }

    /** Each column spans the lowest and highest of its samples, and joins the column before. */
    private static void drawWaveform(Canvas canvas, float[] volts, int count) {
        int columns = columns(canvas);
        for (int column = 0; column < columns; column++) {
            float least = Float.MAX_VALUE;
            float most = -Float.MAX_VALUE;
            for (int i = column * (count - 1) / columns; i <= (column + 1) * (count - 1) / columns; i++) {
                least = Math.min(least, volts[i]);
                most = Math.max(most, volts[i]);
            }
            canvas.fill(AXIS_WIDTH + column, heightOf(most), 1, 2 + heightOf(least) - heightOf(most), Colours.GREEN);
        }
    }

    /** U runs to the right and V up. */
    private void drawVectors(Canvas canvas, float left) {
        canvas.fill(left, 0, SIZE, SIZE, Colours.WELL);
        canvas.fill(left, SIZE / 2, SIZE, 1, Colours.BUTTON);
        canvas.fill(left + SIZE / 2, 0, 1, SIZE, Colours.BUTTON);
        for (int bar = 1; bar < BAR_NAMES.size(); bar++) {
            float red = BAR_LEVEL * (bar >> 2);
            float blue = BAR_LEVEL * (bar & 1);
            float luma = Yuv.y(red, BAR_LEVEL * (bar >> 1 & 1), blue);
            float x = left + SIZE / 2 * (1 + Yuv.u(luma, blue) / CompositeScope.REACH);
            float y = SIZE / 2 * (1 - Yuv.v(luma, red) / CompositeScope.REACH);
            canvas.fill(x - 6, y - 6, 12, 12, Colours.QUIET);
            canvas.fill(x - 5, y - 5, 10, 10, Colours.WELL);
            canvas.text(x - 8, y < SIZE / 2 ? y - 7 - Widgets.LINE : y + 6, BAR_NAMES.get(bar), Colours.QUIET);
        }
        for (int v = 0; v < CompositeScope.CELLS; v++) {
            for (int u = 0; u < CompositeScope.CELLS; u++) {
                int hits = scope.hits(u, v);
                if (hits > 1) {
                    // The trace brightens as the logarithm of the time spent, and is full at a thousand dots.
                    float share = (float) Math.min(1, Math.log10(hits) / 3);
                    float swell = share == 1 ? 1 : 0;
                    canvas.fill(
                            left + 2 * u - swell,
                            SIZE - 2 - 2 * v - swell,
                            2 + 2 * swell,
                            2 + 2 * swell,
                            Rgb.mix(Colours.WELL, Colours.GREEN, share));
                }
            }
        }
    }
}
