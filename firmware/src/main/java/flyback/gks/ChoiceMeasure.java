package flyback.gks;

import flyback.machine.drawing.geometry.Box;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.input.InputReader;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A choice device gives a number from 1, from the button box or from a menu. Until the first choice it gives 0. */
final class ChoiceMeasure extends Measure<Integer> {
    private final List<String> labels;
    private final @Nullable Cursor cursor;
    private final EchoArea area;
    private final List<Trigger> buttons;
    private final Trigger click;
    private @Nullable Integer initial;
    private int choice;

    /** With no labels and no cursor, it is the button box alone. */
    ChoiceMeasure(List<String> labels, @Nullable Cursor cursor, InputReader state, EchoArea area) {
        this.labels = labels;
        this.cursor = cursor;
        this.area = area;
        buttons = IntStream.rangeClosed(1, Math.min(count(), InputReader.BOX_BUTTONS))
                .mapToObj(number -> new Trigger(() -> state.down(InputReader.boxKey(number))))
                .toList();
        click = new Trigger(() -> cursor != null && cursor.down());
    }

    /** The number of the menu's item at a pixel, or 0. */
    int itemAt(Vector2dc pixel) {
        Box box = area.box();
        boolean inside = pixel.x() >= box.left()
                && pixel.x() <= box.right()
                && pixel.y() > box.bottom()
                && pixel.y() <= box.top();
        return inside && !labels.isEmpty() ? 1 + (int) ((box.top() - pixel.y()) / rowHeight(box)) : 0;
    }

    @Override
    void start() {
        buttons.forEach(Trigger::reset);
        click.reset();
        choice = initial == null ? choice : initial;
    }

    @Override
    @Nullable
    Integer follow(InputMode mode) {
        int chosen = click.fired() && cursor != null ? itemAt(cursor.place()) : 0;
        for (int i = 0; chosen == 0 && i < buttons.size(); i++) {
            chosen = buttons.get(i).fired() ? i + 1 : 0;
        }
        if (chosen == 0) {
            return null;
        }
        choice = chosen;
        return choice;
    }

    @Override
    Integer value() {
        return choice;
    }

    @Override
    void initial(Integer value) {
        initial = Checks.count("the initial choice", value, 0, count());
    }

    @Override
    void echo(Echo echo, EchoCanvas canvas) {
        Box box = area.box();
        if (cursor == null) {
            canvas.text(box.left(), (box.bottom() + box.top()) / 2, choice == 0 ? "Button ?" : "Button " + choice);
            return;
        }
        canvas.cursor(cursor);
        canvas.box(box.left(), box.bottom(), box.right(), box.top());
        double row = rowHeight(box);
        for (int i = 0; i < labels.size(); i++) {
            canvas.text(
                    box.left() + StrokeFont.ADVANCE,
                    box.top() - (i + 0.5) * row,
                    (i + 1 == choice ? "> " : "  ") + labels.get(i));
        }
        int under = cursor.present() ? itemAt(cursor.place()) : 0;
        if (under > 0) {
            canvas.box(box.left() + 2, box.top() - under * row + 2, box.right() - 2, box.top() - (under - 1) * row - 2);
        }
    }

    private int count() {
        return labels.isEmpty() ? InputReader.BOX_BUTTONS : labels.size();
    }

    private double rowHeight(Box box) {
        return (box.top() - box.bottom()) / labels.size();
    }
}
