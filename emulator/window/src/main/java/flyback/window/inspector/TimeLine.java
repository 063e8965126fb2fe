package flyback.window.inspector;

import flyback.signal.time.Time;
import flyback.window.app.ProgramRunner;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The run from power-on to the latest time that it has reached, as a bar with a handle that can be dragged. */
final class TimeLine {
    /** In points. */
    private static final float HEIGHT = 16;

    private static final float BAR = 6;
    private static final float HANDLE = 8;

    /** The columns that are kept at the right for the time of the end. */
    private static final int END_COLUMNS = 9;

    private final ProgramRunner runner;
    private final Transport transport;

    /** The time under the handle while it is held. */
    private OptionalLong held = OptionalLong.empty();

    /** The last time that this drag has asked for; -1 if none. */
    private long askedPicos = -1;

    TimeLine(ProgramRunner runner, Transport transport) {
        this.runner = runner;
        this.transport = transport;
    }

    void show(Widgets ui) {
        Canvas canvas = ui.canvas(Math.max(HEIGHT, Widgets.LINE));
        float labelWidth = END_COLUMNS * canvas.width() / Widgets.columns(canvas.width());
        float length = canvas.width() - labelWidth - HANDLE;
        long endPicos = Math.max(1, runner.endPicos());
        OptionalDouble drag = canvas.drag();
        if (drag.isPresent()) {
            double share = Math.max(0, Math.min(1, (drag.getAsDouble() - HANDLE / 2) / length));
            held = OptionalLong.of(share == 1 ? endPicos : Math.round(share * endPicos));
        }
        // A short run follows the drag. In a long one the replay in progress is left to land until the handle is let
        // go.
        if (held.isPresent() && held.getAsLong() != askedPicos && (drag.isEmpty() || !transport.stepping())) {
            askedPicos = held.getAsLong();
            transport.seek(askedPicos);
        }
        if (drag.isEmpty()) {
            held = OptionalLong.empty();
            askedPicos = -1;
        }
        Rewinder rewinder = transport.rewinder();
        long atPicos =
                held.orElse(rewinder.targetPicos().orElse(transport.source().nowPicos()));
        float at = (float) (length * Math.min(1, atPicos / (double) endPicos));
        float top = (canvas.height() - BAR) / 2;
        canvas.fill(HANDLE / 2, top, length, BAR, Colours.HOVER);
        if (rewinder.busy()) {
            canvas.fill(HANDLE / 2, top, (float) (at * rewinder.progress()), BAR, Colours.YELLOW);
        } else {
            canvas.fill(HANDLE / 2, top, at, BAR, Colours.CHOSEN);
        }
        canvas.fill(at, 0, HANDLE, canvas.height(), held.isPresent() ? Colours.TEXT : Colours.BLUE);
        canvas.text(
                length + HANDLE,
                0,
                " " + Time.format(held.orElse(endPicos)),
                held.isPresent() ? Colours.TEXT : Colours.QUIET);
    }
}
