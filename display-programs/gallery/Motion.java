import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.VideoRegister;

/**
 * One moving picture on a tube and on a flat panel, as an eye that follows it sees them: sharp, and blurred.
 *
 * <p>The tube flashes each row once. The panel holds it for a frame, while the eye moves on by 8 pixels. With --pursuit
 * off the eye stays still, and with --monitor pdp the ramp and the balls have false contours.
 */
@Setup(monitor = "vga,tft", pursuit = "479.5238,0")
public class Motion implements DisplayProgram {
    /** Pixels a frame. At the 59.94 frames a second of vga, that is the speed of the pursuit. */
    private static final int STEP = 8;

    /** The bottom rows of the lane that moves in every frame, and of the one that moves in every second frame. */
    private static final int SMOOTH = 170;

    private static final int HALF_RATE = 50;

    private static final int GREYS = 128;
    private static final int WARM = 64;

    @Override
    public void run(Graphics g) {
        g.lut(1, 0x102048);
        g.lut(2, 0x303848);
        g.lut(4, 0xF04830);
        g.lut(8, 0x182018);
        for (int shade = 0; shade < 128; shade++) {
            g.lut(GREYS + shade, 0x010101 * (128 + shade));
        }
        for (int shade = 0; shade < 64; shade++) {
            g.lut(WARM + shade, (129 + 2 * shade) << 16 | (84 + 2 * shade) << 8 | 50 + 2 * shade);
        }
        lane(g, 1, SMOOTH, g.height());
        lane(g, 2, HALF_RATE, SMOOTH);
        lane(g, 8, 0, HALF_RATE);
        for (int x = 0; x < g.width(); x += 320) {
            label(g, x + 20, 448, 18, "60 steps a second");
            rocket(g, x + 20, 392);
            stripes(g, x + 200, 362);
            label(g, x + 20, 322, 14, "Can you read this?");
            label(g, x + 20, 298, 9, "Or the small print, as it goes by?");
            ramp(g, x + 20, 190);
            label(g, x + 20, 138, 18, "30 steps a second");
            rocket(g, x + 20, 92);
            stripes(g, x + 200, 62);
            label(g, x + 20, 16, 18, "standing still");
        }
        // Nothing is drawn again. The controller scrolls each lane, from the field after the list is sent.
        while (true) {
            int frame = (int) ((g.controller().status().frame() + 1) % (640 / STEP));
            g.rasterList(list -> list.video(VideoRegister.SCROLL_X, -STEP * frame)
                    .waitFor(SMOOTH - 1)
                    .video(VideoRegister.SCROLL_X, -STEP * (frame - frame % 2))
                    .waitFor(HALF_RATE - 1)
                    .video(VideoRegister.SCROLL_X, 0));
            g.waitVblank();
        }
    }

    private static void lane(Graphics g, int color, int bottom, int top) {
        g.color(color);
        g.rect(0, bottom, g.width(), top - bottom);
    }

    private static void label(Graphics g, int x, int y, int height, String text) {
        g.color(7);
        g.textHeight(height);
        g.text(x, y, text);
    }

    private static void rocket(Graphics g, int x, int y) {
        g.color(6);
        g.polygon(x, y, x + 30, y - 9, x + 30, y + 9);
        g.color(4);
        g.polygon(x + 24, y - 30, x + 62, y - 12, x + 62, y + 12, x + 24, y + 30, x + 34, y);
        g.polygon(x + 124, y - 16, x + 158, y, x + 124, y + 16);
        g.color(7);
        g.rect(x + 36, y - 16, 88, 32);
        for (int window = 0; window < 3; window++) {
            g.color(0);
            g.disc(x + 58 + 22 * window, y, 7);
            g.color(3);
            g.disc(x + 58 + 22 * window, y, 4);
        }
    }

    /** Stripes that repeat every 16, 8 and 4 pixels. A blur of 8 pixels turns the last two to a flat grey. */
    private static void stripes(Graphics g, int x, int y) {
        g.color(7);
        for (int row = 0; row < 3; row++) {
            int width = 8 >> row;
            for (int left = 0; left < 96; left += 2 * width) {
                g.rect(x + left, y + 42 - 21 * row, width, 18);
            }
        }
    }

    /** A ramp of grey, and a ball that is shaded like a face. */
    private static void ramp(Graphics g, int x, int y) {
        for (int shade = 0; shade < 96; shade++) {
            g.color(GREYS + shade);
            g.rect(x + 2 * shade, y + 10, 2, 64);
        }
        for (int shade = 0; shade < 64; shade++) {
            g.color(WARM + shade);
            g.disc(x + 240 + shade / 6, y + 42 + shade / 6, 42 - shade * 5 / 8);
        }
    }
}
