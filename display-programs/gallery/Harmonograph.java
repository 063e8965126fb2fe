import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import java.time.Duration;

/**
 * A storage tube keeps a curve of any length with no refresh, and can only erase it all.
 *
 * <p>Watch the bright writing spot, the dimmer trace that stays, and the flash between pictures.
 */
@Setup(display = "storage")
public class Harmonograph implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        for (int figure = 0; ; figure++) {
            double ratio = new double[] {2.008, 1.503, 3.01}[figure % 3];
            g.text(12, 460, "two pendulums, " + ratio + " : 1");
            for (int step = 0; step < 3000; step++) {
                double t = step * 0.06;
                double swing = Math.exp(-t / 130);
                int x = 320 + (int) Math.round(swing * (190 * Math.sin(t) + 100 * Math.sin(ratio * t + 1)));
                int y = 236 + (int) Math.round(swing * (140 * Math.cos(t) + 78 * Math.sin(ratio * t)));
                if (step == 0) {
                    g.moveTo(x, y);
                }
                g.drawTo(x, y);
                g.sleep(Duration.ofMillis(2));
            }
            g.sleep(Duration.ofSeconds(3));
            g.clear();
        }
    }
}
