package flyback.window.inspector;

import flyback.instruments.debug.Breakpoints;
import flyback.instruments.view.Viewer;
import flyback.monitor.decoder.CompositeDecoder;
import flyback.signal.time.Time;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An oscilloscope, whose traces end at the present, on the right. Over it are a decoder's plots, if there is one. */
final class ScopePanel implements Panel {
    /** The choices for the time across the screen. In vga they show part of a line, 3 lines, 63 lines and a field. */
    private static final List<Long> SWEEP_PICOS =
            List.of(10 * Time.MICROSECOND, 100 * Time.MICROSECOND, 2 * Time.MILLISECOND, 17 * Time.MILLISECOND);

    /** The samples are spaced unevenly, so that they do not beat with the line rate. */
    private static final int SAMPLES_PER_COLUMN = 16;

    private static final double GOLDEN_RATIO = 1.6180339887;

    /** The light is shown from a thousandth of steady white to a thousand times it. */
    private static final int DECADES = 3;

    /** In points. */
    private static final float LABEL_WIDTH = 72;

    private final CompositePlots composite = new CompositePlots();
    private long sweepPicos = SWEEP_PICOS.get(1);
    private Breakpoints.@Nullable Position meterPosition;
    private @Nullable LightMeter meter;

    @Override
    public String name() {
        return "Scope";
    }

    void pointAt(Breakpoints.Position at) {
        meterPosition = at;
    }

    /** Makes the traces show a field, or else a few lines. */
    Panel select(InspectorPage view) {
        sweepPicos = SWEEP_PICOS.get(view == InspectorPage.SCOPE_FIELD ? SWEEP_PICOS.size() - 1 : 1);
        return this;
    }

    void removeProbes() {
        composite.removeProbe();
        removeMeter();
    }

    /** Places the light meter now, and not when the panel is next drawn, so that it misses no light. */
    void placeMeter(Viewer viewer) {
        if (meterPosition != null) {
            meterAt(viewer, meterPosition);
        }
    }

    private LightMeter meterAt(Viewer viewer, Breakpoints.Position at) {
        if (meter == null || !meter.isAt(viewer, at)) {
            removeMeter();
            meter = new LightMeter(viewer, at);
        }
        return meter;
    }

    private void removeMeter() {
        if (meter != null) {
            meter.remove();
            meter = null;
        }
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Viewer viewer = transport.viewer();
        Optional<CompositeDecoder> decoder = viewer.inputs().decoder();
        if (decoder.isPresent()) {
            double fromTop = meterPosition == null
                    ? 0.5
                    : 1 - (meterPosition.y() + 0.5) / viewer.source().extent().height();
            composite.show(ui, decoder.get(), (int) (fromTop * decoder.get().pictureLines()));
        } else {
            composite.removeProbe();
        }
        if (transport.hasMachine()) {
            showTraces(ui, transport);
        } else if (decoder.isEmpty()) {
            ui.text("The traces come from inside a machine, and a signal from outside has none.", Colours.TEXT);
        }
    }

    private void showTraces(Widgets ui, Transport transport) {
        ui.row(SWEEP_PICOS.size() + 1);
        ui.label("The last", Colours.QUIET);
        for (long each : SWEEP_PICOS) {
            sweepPicos = ui.choice(Time.format(each), each == sweepPicos) ? each : sweepPicos;
        }
        List<Signals.Signal> signals =
                Signals.of(transport.analyser(), transport.viewer().monitor());
        float height = (ui.remaining() - 2 * Widgets.LINE) / (signals.size() + 2) - 5;
        long startPicos = transport.machine().nowPicos() - 1 - sweepPicos;
        for (Signals.Signal signal : signals) {
            trace(
                    ui.canvas(height),
                    signal.name(),
                    signal.rgb(),
                    share -> signal.level().applyAsDouble(startPicos + (long) (share * sweepPicos)));
        }
        if (meterPosition == null) {
            ui.text("Point at the tube to see the light there.", Colours.QUIET);
            return;
        }
        LightMeter placed = meterAt(transport.viewer(), meterPosition);
        double[] light = placed.read();
        long spanPicos = LightMeter.READINGS * LightMeter.READING_PICOS;
        ui.text(
                "Light at " + meterPosition.x() + "," + meterPosition.y()
                        + (placed.agePicos() < spanPicos
                                ? ", only since the probe came"
                                : " in the last " + Time.format(spanPicos)),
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

    /**
     * Draws a trace. Each column spans the lowest and highest of its samples, as on a real oscilloscope.
     *
     * @param level maps a position from 0 at the left to 1 at the right to a level from 0 to 1
     */
    private static void trace(Canvas canvas, String name, int rgb, DoubleUnaryOperator level) {
        canvas.text(0, (canvas.height() - Widgets.LINE) / 2, name, Colours.TEXT);
        int columns = (int) (canvas.width() - LABEL_WIDTH);
        canvas.fill(LABEL_WIDTH, 0, columns, canvas.height(), Colours.WELL);
        canvas.fill(LABEL_WIDTH, canvas.height() / 2, columns, 1, Colours.BUTTON);
        float swing = canvas.height() - 10;
        double last = Math.max(0, Math.min(1, level.applyAsDouble(0)));
        float[] tops = new float[Math.max(0, columns)];
        float[] heights = new float[tops.length];
        for (int column = 0; column < columns; column++) {
            double least = last;
            double most = last;
            for (int sample = 0; sample < SAMPLES_PER_COLUMN; sample++) {
                double turns = (column * SAMPLES_PER_COLUMN + sample) * GOLDEN_RATIO;
                double within = (sample + turns - Math.floor(turns)) / SAMPLES_PER_COLUMN;
                last = Math.max(0, Math.min(1, level.applyAsDouble((column + within) / columns)));
                least = Math.min(least, last);
                most = Math.max(most, last);
            }
            tops[column] = 4 + swing * (float) (1 - most);
            heights[column] = 2 + swing * (float) (most - least);
        }
        // Equal columns are filled together, since each rectangle is slow to draw with no GPU.
        for (int first = 0, end = 1; end <= columns; end++) {
            if (end == columns || tops[end] != tops[first] || heights[end] != heights[first]) {
                canvas.fill(LABEL_WIDTH + first, tops[first], end - first + 1, heights[first], rgb);
                first = end;
            }
        }
    }
}
