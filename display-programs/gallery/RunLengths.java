import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Encoding;
import flyback.hardware.VideoRegister;
import java.time.Duration;
import java.util.Locale;

/**
 * One picture scanned out from plain, run-length and cell encodings, with their sizes.
 *
 * <p>The picture is drawn off-screen and encoded into the hidden page. The controller decodes it as the beam goes.
 */
@Setup(pages = 2)
public class RunLengths implements DisplayProgram {
    private static final int STRIP = 48;

    @Override
    public void run(Graphics g) {
        g.page(Graphics.OFFSCREEN);
        drawTown(g);
        // The caption is below the split, which always reads plain pixels.
        g.video(VideoRegister.SPLIT, STRIP);
        g.video(VideoRegister.SPLIT_PAGE, Graphics.OFFSCREEN);
        g.textHeight(18);
        for (int turn = 1; ; turn++) {
            Encoding encoding = Encoding.values()[turn % 3];
            g.waitVblank();
            caption(g, "");
            g.page(turn % 2);
            int bytes = g.encode(encoding, Graphics.OFFSCREEN);
            g.swap();
            g.format(encoding);
            caption(g, String.format(Locale.ROOT, "%s: %d of %d bytes", encoding, bytes, g.width() * g.height()));
            g.sleep(Duration.ofSeconds(3));
        }
    }

    private static void caption(Graphics g, String text) {
        g.page(Graphics.OFFSCREEN);
        g.color(0);
        g.rect(0, 0, 640, STRIP);
        g.color(7);
        g.text(320 - 8 * text.length(), 14, text);
    }

    private static void drawTown(Graphics g) {
        for (int band = 0; band < 18; band++) {
            g.lut(16 + band, (240 - 12 * band) << 16 | (130 - 6 * band) << 8 | (70 + 2 * band));
            g.color(16 + band);
            g.rect(0, STRIP + 24 * band, 640, 24);
        }
        g.lut(1, 0x181830);
        g.lut(6, 0xFFD860);
        for (int tower = 0; tower < 9; tower++) {
            int left = 8 + 72 * tower;
            int floors = 5 + tower * tower * 7 % 11;
            g.color(1);
            g.rect(left, STRIP, 56, 16 * floors + 8);
            g.color(6);
            for (int window = 0; window < 3 * floors; window++) {
                if ((window * window + tower) % 5 < 3) {
                    g.rect(left + 8 + 16 * (window % 3), STRIP + 8 + 16 * (window / 3), 8, 8);
                }
            }
        }
    }
}
