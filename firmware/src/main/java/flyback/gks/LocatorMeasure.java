package flyback.gks;

import java.util.function.Predicate;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A locator gives a place in world coordinates. */
final class LocatorMeasure extends Measure<Vector2dc> {
    private final Cursor cursor;
    private final InputScreen screen;
    private final Predicate<Vector2dc> onMenu;
    private final Trigger trigger;

    /** In the world; null until the program gives one. */
    private @Nullable Vector2dc initial;

    /** The pixel from which a rubber band or a rectangle is stretched. */
    private final Vector2d anchor = new Vector2d();

    /** A press on a pixel that passes the test is meant for a menu. */
    LocatorMeasure(Cursor cursor, InputScreen screen, Predicate<Vector2dc> onMenu) {
        this.cursor = cursor;
        this.screen = screen;
        this.onMenu = onMenu;
        trigger = new Trigger(cursor::down);
    }

    @Override
    void start() {
        trigger.reset();
        anchor.set(initial == null ? cursor.place() : screen.toPixel(initial));
        cursor.moveTo(anchor);
    }

    @Override
    @Nullable
    Vector2dc follow(InputMode mode) {
        return trigger.fired() && !onMenu.test(cursor.place()) ? value() : null;
    }

    @Override
    Vector2dc value() {
        return screen.toWorld(cursor.place());
    }

    @Override
    void initial(Vector2dc value) {
        initial = Checks.finite("the initial value", value);
    }

    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        Vector2dc at = cursor.place();
        switch (echo) {
            case CROSSHAIR -> {
                canvas.polyline(0, at.y(), screen.width() - 1, at.y());
                canvas.polyline(at.x(), 0, at.x(), screen.height() - 1);
            }
            case RUBBER_BAND -> {
                canvas.polyline(anchor.x, anchor.y, at.x(), at.y());
                canvas.cursor(cursor);
            }
            case RECTANGLE -> canvas.box(anchor.x, anchor.y, at.x(), at.y());
            default -> canvas.cursor(cursor);
        }
    }
}
