package flyback.window;

import flyback.instruments.view.SideBySide;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Pen;

/** Names the two keys that lead to all the rest, for a moment after the window has first been drawn. */
final class KeyHint {
    /** An estimate of the time needed to notice it and read it. */
    private static final long NANOS = 4_000_000_000L;

    private boolean showing;
    private boolean begun;
    private long startNanos;

    KeyHint(boolean wanted) {
        showing = wanted;
    }

    boolean showing() {
        return showing;
    }

    void dismiss() {
        showing = false;
    }

    /** Draws it at the lower left of an area, or ends it if its time is up. */
    void paint(Pen pen, SideBySide.Area area, long nowNanos) {
        startNanos = begun ? startNanos : nowNanos;
        begun = true;
        showing &= nowNanos - startNanos < NANOS;
        if (showing) {
            pen.label(area.x(), area.y(), "F1: the keys.  F2: the inspector.", Colours.TEXT, Colours.PANEL);
        }
    }
}
