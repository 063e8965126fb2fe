package flyback.gks;

import flyback.firmware.services.InputServices;
import flyback.signal.refusal.Refusal;
import java.util.Optional;
import java.util.function.Predicate;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A pick device gives the segment at a place. */
final class PickMeasure extends Measure<Pick> {
    /** How near a line must be, as a share of the screen's height. An estimate of what a hand can aim at. */
    private static final double APERTURE = 5.0 / 480;

    /** In pixels, between a segment and the box that echoes it. */
    private static final int GAP = 3;

    private final Cursor cursor;
    private final InputScreen screen;
    private final Predicate<Vector2dc> onMenu;
    private final InputServices services;
    private final Trigger trigger;

    /** A press on a pixel that passes the test is meant for a menu. */
    PickMeasure(Cursor cursor, InputScreen screen, Predicate<Vector2dc> onMenu, InputServices services) {
        this.cursor = cursor;
        this.screen = screen;
        this.onMenu = onMenu;
        this.services = services;
        trigger = new Trigger(cursor::down);
    }

    @Override
    void start() {
        trigger.reset();
    }

    @Override
    @Nullable
    Pick follow(InputMode mode) {
        return trigger.fired() && !onMenu.test(cursor.place()) ? value() : null;
    }

    @Override
    Pick value() {
        return new Pick(picked().map(InputServices.Picked::segment), screen.toWorld(cursor.place()));
    }

    @Override
    void initial(Pick value) {
        throw new Refusal("a pick device has no initial value; it gives whatever is under its cursor");
    }

    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        // A light pen would see its own echo, and then point at that.
        if (cursor.device() != Pointing.LIGHT_PEN) {
            canvas.cursor(cursor);
        }
        picked().map(InputServices.Picked::bounds)
                .ifPresent(box -> canvas.box(box.left() - GAP, box.bottom() - GAP, box.right() + GAP, box.top() + GAP));
    }

    private Optional<InputServices.Picked> picked() {
        return cursor.present()
                ? services.pick(cursor.place().x(), cursor.place().y(), APERTURE * screen.height())
                : Optional.empty();
    }
}
