import static flyback.hardware.VideoRegister.SOURCE_HEIGHT;
import static flyback.hardware.VideoRegister.SOURCE_WIDTH;
import static flyback.hardware.VideoRegister.SOURCE_X;
import static flyback.hardware.VideoRegister.SOURCE_Y;
import static flyback.hardware.VideoRegister.WINDOW_HEIGHT;
import static flyback.hardware.VideoRegister.WINDOW_WIDTH;
import static flyback.hardware.VideoRegister.WINDOW_X;
import static flyback.hardware.VideoRegister.WINDOW_Y;

import flyback.graphics.Controller;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.hardware.Key;

/**
 * A magnifying glass made of eight registers, moved by a retrace interrupt.
 *
 * <p>The controller enlarges a window as it scans; memory never changes. Hold the pointer's button to steer it.
 * Warning: the picture flashes.
 */
public class Magnifier implements DisplayProgram {
    private static final int SIDE = 200;
    private static final int POWER = 5;

    @Override
    public void run(Graphics g) {
        for (int ring = 0; ring < 36; ring++) {
            double angle = Math.toRadians(10 * ring);
            g.colorRgb(gun(angle) << 16 | gun(angle + 2.1) << 8 | gun(angle + 4.2));
            g.circle(320 + (int) (120 * Math.cos(angle)), 240 + (int) (120 * Math.sin(angle)), 105);
        }
        g.color(7);
        g.text(16, 16, "midpoint circles, pixel by pixel");

        Controller controller = g.controller();
        controller.video(WINDOW_WIDTH, SIDE);
        controller.video(WINDOW_HEIGHT, SIDE);
        controller.video(SOURCE_WIDTH, SIDE / POWER);
        controller.video(SOURCE_HEIGHT, SIDE / POWER);
        controller.onRetrace(() -> {
            boolean steered = g.key(Key.BUTTON_1);
            int x = steered ? g.pointerX() : 320 + (int) (150 * Math.cos(0.4 * g.seconds()));
            int y = steered ? g.pointerY() : 240 + (int) (110 * Math.sin(0.6 * g.seconds()));
            controller.video(WINDOW_X, x - SIDE / 2);
            controller.video(WINDOW_Y, y - SIDE / 2);
            controller.video(SOURCE_X, x - SIDE / POWER / 2);
            controller.video(SOURCE_Y, y - SIDE / POWER / 2);
        });
    }

    private static int gun(double angle) {
        return (int) (165 + 90 * Math.cos(angle));
    }
}
