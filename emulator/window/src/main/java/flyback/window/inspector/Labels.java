package flyback.window.inspector;

import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import flyback.window.widgets.Widgets;

/** The names of the parts in a drawing, each with a line to its part and a sentence that the pointer brings up. */
final class Labels {
    private final Sketch sketch;
    private String note;

    /** The note stands until the pointer is on a label. */
    Labels(Sketch sketch, String note) {
        this.sketch = sketch;
        this.note = note;
    }

    /** Adds a name that is centred on x and y, above or below the place of its part. */
    void add(String name, float x, float y, float partX, float partY, String sentence) {
        float halfWidth = sketch.canvas().widthOf(name) / 2;
        boolean pointed = sketch.canvas()
                .pointer()
                .filter(at -> Math.abs(at.x - sketch.x(x)) <= halfWidth && Math.abs(at.y - sketch.y(y)) <= Widgets.LINE)
                .isPresent();
        int rgb = pointed ? Colours.YELLOW : Colours.QUIET;
        float reach = halfWidth / sketch.x(1);
        float edge = y + Math.signum(partY - y) * (Widgets.LINE / 2 + 1) / sketch.y(1);
        sketch.line(rgb, 1, Math.max(x - reach, Math.min(x + reach, partX)), edge, partX, partY);
        sketch.disc(rgb, partX, partY, 2.2f);
        sketch.text(pointed ? Colours.YELLOW : Colours.TEXT, x, y, name);
        note = pointed ? sentence : note;
    }

    /** The sentence of the label that the pointer is on, or else the first note. */
    String note() {
        return note;
    }
}
