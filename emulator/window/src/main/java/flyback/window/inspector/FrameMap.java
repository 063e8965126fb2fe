package flyback.window.inspector;

import flyback.instruments.debug.Analyser;
import flyback.instruments.debug.Breakpoints;
import flyback.instruments.debug.Event;
import flyback.instruments.debug.Listing;
import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoModes;
import flyback.signal.time.Time;
import flyback.window.widgets.Canvas;
import flyback.window.widgets.Colours;
import flyback.window.widgets.Widgets;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector2f;

/**
 * Draws a whole frame in the order of its dots, including blanking, with the beam and each write marked at the dot
 * where it happened. The fields of an interlaced frame are drawn one above the other.
 */
final class FrameMap {
    private static final int PICTURE = 0x2B4A36;
    private static final int BLANKING = 0x3A3F4D;
    private static final int SYNC = 0x7A5C2E;
    private static final int RETRACE = 0x9098A8;
    private static final Map<Event.Type, Integer> MARK_COLOURS = Map.of(
            Event.Type.TABLE,
            Colours.PINK,
            Event.Type.REGISTER,
            Colours.BLUE,
            Event.Type.FLIP,
            Colours.GREEN,
            Event.Type.LINEAR,
            Colours.BLUE,
            Event.Type.PALETTE,
            Colours.PINK);

    /** In points. Writes closer together than this share a mark. */
    private static final int MARK_SIZE = 5;

    private static final int MAX_MARKS = 4000;

    private AxisTiming across = VideoModes.VGA.across();
    private float dotWidth;
    private float lineHeight;

    void show(Widgets ui, Transport transport, float height) {
        Canvas map = ui.canvas(Math.max(100, height));
        ScanTiming timing = transport.machine().controller().timing();
        across = timing.mode().across();
        dotWidth = map.width() / across.total();
        lineHeight = map.height() / timing.mode().down().total();
        Breakpoints breakpoints = transport.breakpoints();
        drawBackground(map, timing, breakpoints.beam());
        Optional<Event> hovered = drawEvents(map, transport.analyser());
        Vector2f beam = place(
                timing.dotAt(transport.machine().nowPicos()) % timing.mode().frameDots());
        map.fill(0, beam.y, beam.x, 1, Colours.YELLOW);
        map.mark(beam.x, beam.y, 8, Colours.YELLOW);
        map.click()
                .map(at -> timing.status(((long) (at.y / lineHeight)) * across.total() + (long) (at.x / dotWidth)))
                .filter(at -> !at.horizontalBlanking() && !at.verticalBlanking())
                .ifPresent(at -> breakpoints.setBeam(new Breakpoints.Position(at.x(), at.y())));
        Canvas legend = ui.canvas(3 * Widgets.LINE);
        float x = legend.legendItem(
                legend.legendItem(legend.legendItem(0, 0, "beam", Colours.YELLOW), 0, "picture", PICTURE),
                0,
                "blanking",
                BLANKING);
        legend.legendItem(legend.legendItem(x, 0, "sync", SYNC), 0, "retrace", RETRACE);
        x = legend.legendItem(
                legend.legendItem(0, Widgets.LINE, "table write", Colours.PINK),
                Widgets.LINE,
                "register write",
                Colours.BLUE);
        legend.legendItem(x, Widgets.LINE, "page flip", Colours.GREEN);
        legend.text(
                0,
                2 * Widgets.LINE,
                hovered.map(event -> describe(event, transport.analyser()))
                        .orElse("Point at a write to see what it was."),
                Colours.QUIET);
    }

    static String describe(Event event, Analyser analyser) {
        Optional<Listing.Line> line = Optional.ofNullable(event.cause())
                .flatMap(cause -> analyser.listing().lineOf(cause.source()));
        return event.what() + line.map(found -> ", line " + found.number()).orElse("") + ", at "
                + Time.format(event.time());
    }

    private void drawBackground(Canvas map, ScanTiming timing, Optional<Breakpoints.Position> breakpoint) {
        float left = across.blanking() * dotWidth;
        int lines = timing.mode().down().total();
        // Lines of one kind are filled together, since each rectangle is slow to draw with no GPU.
        for (int line = 0, end; line < lines; line = end) {
            int rgb = colourOf(timing, line);
            end = line + 1;
            while (end < lines && colourOf(timing, end) == rgb) {
                end++;
            }
            float top = line * lineHeight;
            float height = (end - line) * lineHeight;
            if (rgb == SYNC) {
                map.fill(0, top - 1, map.width(), height + 1, SYNC);
            } else {
                map.fill(0, top, left, height, BLANKING);
                map.fill(left, top, map.width() - left, height, rgb);
            }
        }
        map.fill(across.frontPorch() * dotWidth, 0, across.syncWidth() * dotWidth, map.height(), SYNC);
        for (int line = 0; line < timing.mode().down().total(); line++) {
            long first = (long) line * across.total() + across.blanking();
            // Dashes run through the times in which the beam is flying back: to the left, and to the top.
            if (line % Math.max(12, (int) (5 / lineHeight)) == 0) {
                map.fill(0, line * lineHeight, timing.blanked(first) ? map.width() : left, 1, RETRACE);
            }
            if (breakpoint.isPresent()
                    && !timing.blanked(first)
                    && timing.status(first).y() == breakpoint.get().y()) {
                map.mark(
                        left + breakpoint.get().x() * timing.mode().dotsPerPixel() * dotWidth,
                        line * lineHeight,
                        9,
                        Colours.RED);
            }
        }
    }

    /** The colour of a line to the right of its horizontal blanking. */
    private int colourOf(ScanTiming timing, int line) {
        long middle = (long) line * across.total() + across.blanking() + across.visible() / 2;
        return timing.verticalSync(middle) ? SYNC : timing.blanked(middle) ? BLANKING : PICTURE;
    }

    /** Marks the writes, and returns the one under the pointer. */
    private Optional<Event> drawEvents(Canvas map, Analyser analyser) {
        Set<List<Integer>> marked = new HashSet<>();
        Vector2f pointer = map.pointer().orElse(new Vector2f(-100));
        Event nearest = null;
        float distance = 2 * MARK_SIZE;
        for (Event event : analyser.events()) {
            Vector2f at = place(event.dot());
            int colour = Objects.requireNonNull(MARK_COLOURS.get(event.type()));
            if (marked.size() < MAX_MARKS && marked.add(List.of((int) at.x / MARK_SIZE, (int) at.y / 2, colour))) {
                float size = event.type() == Event.Type.FLIP ? 2 * MARK_SIZE : MARK_SIZE;
                map.fill(at.x - 1, at.y - 1, size, size, colour);
            }
            if (at.distance(pointer) < distance) {
                distance = at.distance(pointer);
                nearest = event;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The position on the map, in points, of a dot counted from the start of the frame. */
    private Vector2f place(long dot) {
        long line = dot / across.total();
        return new Vector2f(dot % across.total() * dotWidth, line * lineHeight);
    }
}
