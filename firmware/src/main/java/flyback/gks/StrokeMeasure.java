package flyback.gks;

import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A stroke device gives the places that were passed while its button was down. It triggers as the button comes up. */
final class StrokeMeasure extends Measure<List<Vector2dc>> {
    /** As many as the echo can draw in one instruction. A longer stroke drops every second point to make room. */
    private static final int MOST_POINTS = 8000;

    private final Cursor cursor;
    private final InputScreen screen;
    private final Predicate<Vector2dc> onMenu;
    private final Trigger press;
    private List<Vector2dc> pixels = new ArrayList<>();
    private boolean drawing;

    /** A press on a pixel that passes the test is meant for a menu. */
    StrokeMeasure(Cursor cursor, InputScreen screen, Predicate<Vector2dc> onMenu) {
        this.cursor = cursor;
        this.screen = screen;
        this.onMenu = onMenu;
        press = new Trigger(cursor::down);
    }

    @Override
    void start() {
        press.reset();
        pixels.clear();
        drawing = false;
    }

    @Override
    @Nullable
    List<Vector2dc> follow(InputMode mode) {
        if (press.fired() && !onMenu.test(cursor.place())) {
            pixels.clear();
            drawing = true;
        }
        if (!drawing) {
            return null;
        }
        if (pixels.isEmpty() || !pixels.get(pixels.size() - 1).equals(cursor.place())) {
            add(new Vector2d(cursor.place()));
        }
        drawing = cursor.down();
        return drawing ? null : value();
    }

    @Override
    List<Vector2dc> value() {
        return pixels.stream().map(screen::toWorld).toList();
    }

    @Override
    void initial(List<Vector2dc> value) {
        throw new Refusal("a stroke device has no initial value; each stroke begins where the user presses");
    }

    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        canvas.cursor(cursor);
        if (drawing) {
            canvas.polyline(pixels.stream()
                    .flatMapToDouble(pixel -> DoubleStream.of(pixel.x(), pixel.y()))
                    .toArray());
        }
    }

    private void add(Vector2dc pixel) {
        if (pixels.size() == MOST_POINTS) {
            List<Vector2dc> all = pixels;
            pixels = IntStream.range(0, MOST_POINTS / 2)
                    .mapToObj(i -> all.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
        }
        pixels.add(pixel);
    }
}
