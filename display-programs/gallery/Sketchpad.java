import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.PenHit;
import flyback.graphics.Segment;
import flyback.graphics.Setup;
import flyback.hardware.Key;
import java.util.Optional;

/**
 * Draw with a light pen: hold the button on the cross and drag it. The second button deletes a line.
 *
 * <p>The pen sees nothing in the dark, so it needs a cross to follow. If it loses the cross, the cross searches.
 */
@Setup(display = "vector", phosphor = "P4")
public class Sketchpad implements DisplayProgram {
    private int x = 320;
    private int y = 240;
    private int lines;

    @Override
    public void run(Graphics g) {
        g.text(20, 452, "Drag the cross with button 1. Button 2 deletes the line under the pen.");
        g.segment("house", s -> s.polyline(100, 100, 100, 200, 160, 260, 220, 200, 220, 100, 100, 100));
        g.segment("sun", s -> s.circle(500, 340, 40));
        Optional<Segment> pointedAt = Optional.empty();
        while (true) {
            pointedAt.ifPresent(segment -> segment.highlight(false));
            pointedAt = Optional.empty();
            if (g.key(Key.BUTTON_1)) {
                drawLine(g);
            }
            cross(g, 0);
            Optional<Segment> seen =
                    g.pen().flatMap(PenHit::segment).filter(s -> !s.name().equals("cross"));
            if (g.key(Key.BUTTON_2)) {
                seen.ifPresent(Segment::delete);
            } else {
                pointedAt = seen;
                pointedAt.ifPresent(segment -> segment.highlight(true));
            }
            g.waitVblank();
        }
    }

    /** Finds the pen, and then stretches a line from there to wherever it goes until the button comes up. */
    private void drawLine(Graphics g) {
        String name = "line " + ++lines;
        int[] start = null;
        int reach = 0;
        while (g.key(Key.BUTTON_1)) {
            Optional<PenHit> hit = g.pen();
            if (hit.isPresent()) {
                x = hit.get().x();
                y = hit.get().y();
                int[] from = start == null ? new int[] {x, y} : start;
                g.segment(name, s -> s.line(from[0], from[1], x, y));
                start = from;
            }
            reach = hit.isPresent() ? 16 : Math.min(640, 2 * reach + 16);
            cross(g, reach);
            g.waitVblank();
        }
    }

    /** The cross, in a patch of faint lines close enough together for the pen to see one. */
    private void cross(Graphics g, int reach) {
        g.segment("cross", s -> {
            s.line(x - 10, y, x + 10, y);
            s.line(x, y - 10, x, y + 10);
            s.intensity(0);
            for (int row = -reach; row < reach; row += 6) {
                s.line(x - reach, y + row, x + reach, y + row);
            }
        });
    }
}
