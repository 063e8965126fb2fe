import flyback.graphics.Controller;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;

/**
 * A mode 13h fade, written to the VGA's palette ports as it would be in C.
 *
 * <p>It waits for vertical sync on port 0x3DA, then sends 768 six-bit levels to port 0x3C9.
 */
@Setup(mode = "vga13")
public class VgaFade implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        Controller vga = g.controller();
        setPalette(vga, 0);
        drawBalls(g);
        for (int frame = 0; ; frame++) {
            waitForRetrace(vga);
            // Up, hold, down, in four seconds.
            setPalette(vga, Math.min(64, 140 - Math.abs(frame % 280 - 140)));
        }
    }

    private static void waitForRetrace(Controller vga) {
        while ((vga.in(0x3DA) & 8) != 0) {
            // Let a sync pulse that has begun go by.
        }
        while ((vga.in(0x3DA) & 8) == 0) {
            // Wait for the next.
        }
    }

    /** Four ramps of 64 entries, each from black through a hue to white, at a brightness of 0 to 64. */
    private static void setPalette(Controller vga, int brightness) {
        int[][] hues = {{14, 20, 46}, {63, 14, 8}, {10, 54, 20}, {63, 46, 6}};
        vga.out(0x3C8, 0);
        for (int[] hue : hues) {
            for (int step = 0; step < 64; step++) {
                for (int full : hue) {
                    int level = step < 48 ? full * step / 47 : full + (63 - full) * (step - 47) / 16;
                    vga.out(0x3C9, level * brightness / 64);
                }
            }
        }
    }

    private static void drawBalls(Graphics g) {
        for (int y = 0; y < 200; y++) {
            g.color(8 + Math.abs(y - 70) / 4);
            g.rect(0, y, 320, 1);
        }
        for (int ball = 1; ball <= 3; ball++) {
            for (int y = -38; y <= 38; y++) {
                for (int x = -46; x <= 46; x++) {
                    // These pixels are taller than they are wide, so a round ball is wider in pixels.
                    double nx = x / 45.6;
                    double ny = y / 38.0;
                    double nz = Math.sqrt(1 - nx * nx - ny * ny);
                    if (nz > 0) {
                        double lit = Math.max(0, -0.45 * nx + 0.55 * ny + 0.7 * nz);
                        g.color(64 * ball + (int) Math.min(63, 8 + 39 * lit + 17 * Math.pow(lit, 40)));
                        g.point(100 * ball - 40 + x, 84 + y);
                    }
                }
            }
        }
        g.color(63);
        g.textHeight(18);
        g.text(97, 152, "MODE 13h");
    }
}
