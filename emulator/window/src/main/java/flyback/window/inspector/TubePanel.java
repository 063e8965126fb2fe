package flyback.window.inspector;

import flyback.instruments.inside.BeamSignal;
import flyback.instruments.inside.TubeState;
import flyback.instruments.view.Viewer;
import flyback.signal.picture.Rgb;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Sketch;
import flyback.window.widgets.Widgets;
import java.util.List;
import java.util.Optional;

/** The inside of the tube: a cutaway or a close-up of the face, over meters of the guns and the deflection. */
final class TubePanel implements Panel {
    private static final List<InspectorPage> VIEWS = List.of(InspectorPage.TUBE, InspectorPage.CLOSE_UP);
    private static final List<String> GUN_NAMES = List.of("red", "green", "blue");

    /** The height of a meter's row, and the widths of its name and its reading, in points. */
    private static final float METER = Widgets.LINE + 4;

    private static final float NAME = 56;
    private static final float READING = 46;

    /** A drawing is no higher than this share of its width, so that it keeps its shape in a tall window. */
    private static final float TALLEST = 0.8f;

    /** The least height of a drawing at which its labels stay apart, in points. Below it, the pane scrolls. */
    private static final float LOWEST = 210;

    private final Cutaway cutaway = new Cutaway();
    private InspectorPage view = InspectorPage.TUBE;

    @Override
    public String name() {
        return "Tube";
    }

    Panel select(InspectorPage chosen) {
        view = chosen;
        return this;
    }

    @Override
    public void show(Widgets ui, Transport transport) {
        Viewer viewer = transport.viewer();
        Optional<TubeState> state =
                TubeState.of(viewer.screen(), viewer.monitor(), BeamSignal.of(transport.analyser()));
        if (state.isEmpty()) {
            ui.text(
                    "This monitor has no tube. It is a flat panel: "
                            + viewer.monitor().summary()
                            + ". Each of its cells is addressed by its row and its column, so it has no gun,"
                            + " no beam and no deflection.",
                    Colours.TEXT);
            ui.text("Set-up can choose a monitor that has a tube.", Colours.QUIET);
            return;
        }
        TubeState tube = state.get();
        view = VIEWS.get(ui.tabs(List.of("Cutaway", "Close-up"), VIEWS.indexOf(view)));
        ui.canvas(Widgets.LINE).text(0, 0, activity(tube), Colours.YELLOW);
        float height = Math.min(TALLEST * ui.width(), ui.remaining() - 3 * METER - 2 * Widgets.LINE - 12);
        Sketch sketch = ui.sketch(Math.max(LOWEST, height));
        sketch.canvas().fill(0, 0, sketch.canvas().width(), sketch.canvas().height(), Colours.WELL);
        TubeInks inks = new TubeInks(tube, viewer.phosphor());
        String note = view == InspectorPage.TUBE
                ? cutaway.draw(ui, sketch, inks, transport.analyser())
                : CloseUp.draw(sketch, inks, transport.analyser());
        meters(ui.canvas(3 * METER), inks);
        if (viewer.socket().tile().isPresent()) {
            note = "This monitor is part of a wall. The beam here follows the signal that goes into the wall.";
        }
        if (tube.showsRetrace() && !tube.beam().unblanked()) {
            note = "The signal cuts the beam off here, but this monitor is set to show the retrace dimly.";
        }
        ui.text(note, Colours.QUIET);
    }

    /** What the beam is doing, in one line. */
    static String activity(TubeState tube) {
        BeamSignal beam = tube.beam();
        String guns = tube.currents().size() > 1 ? "the guns are" : "the gun is";
        return switch (beam.phase()) {
            case PIXEL ->
                "In the picture: the drive is " + Rgb.text(beam.drive()) + (tube.lit() ? "" : ", so no current flows");
            case UNSEEN_PIXEL -> "Take a step: this dot came before the inspector";
            case HORIZONTAL_RETRACE -> "Horizontal retrace: " + guns + " cut off";
            case VERTICAL_RETRACE -> "Vertical retrace: " + guns + " cut off";
            case STROKE -> "Drawing a stroke";
            case BETWEEN_STROKES -> "Between strokes: " + guns + " cut off";
            case ERASE -> "Erasing: the whole mesh loses its charge";
        };
    }

    private static void meters(Canvas canvas, TubeInks inks) {
        TubeState tube = inks.tube();
        float half = canvas.width() / 2;
        for (int gun = 0; gun < tube.currents().size(); gun++) {
            double current = tube.currents().get(gun);
            meter(canvas, 0, gun, tube.currents().size() > 1 ? GUN_NAMES.get(gun) : "beam", 0, current, inks.beam(gun));
        }
        if (tube.kind() == TubeState.Kind.PENETRATION) {
            meter(canvas, 0, 1, "depth", 0, tube.greenShare(), Colours.GREEN);
        }
        meter(canvas, half + 8, 0, "x", -1, 2 * tube.beam().x() - 1, Colours.BLUE);
        meter(canvas, half + 8, 1, "y", -1, 2 * tube.beam().y() - 1, Colours.PINK);
        canvas.text(
                half + 8 + NAME, 2 * METER + 2, tube.plates() ? "plates' voltage" : "yoke's current", Colours.QUIET);
    }

    /** A bar that runs from 0 to a value, on a scale from {@code least} to 1. */
    private static void meter(Canvas canvas, float left, int row, String name, double least, double value, int rgb) {
        float top = row * METER + 2;
        float width = canvas.width() / 2 - NAME - READING - 8;
        canvas.text(left + NAME - 8 - canvas.widthOf(name), top, name, Colours.TEXT);
        canvas.fill(left + NAME, top + 2, width, Widgets.LINE - 4, Colours.BUTTON);
        float zero = (float) (width * -least / (1 - least));
        float end = (float) (width * (Math.max(least, Math.min(1, value)) - least) / (1 - least));
        canvas.fill(left + NAME + Math.min(zero, end), top + 2, Math.abs(end - zero), Widgets.LINE - 4, rgb);
        String reading = Math.round(100 * value) + "%";
        canvas.text(left + NAME + width + READING - canvas.widthOf(reading), top, reading, Colours.TEXT);
    }
}
