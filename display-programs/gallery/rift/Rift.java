package rift;

import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;
import flyback.hardware.Key;
import java.util.EnumSet;

/**
 * A vector game with depth: fly down a canyon with the arrow keys, and fire with Space.
 *
 * <p>It plays itself until you press a key. The gates recharge your shield. The beam dims with distance, and the hills
 * hide what is behind them. Try --phosphor P31.
 */
@Setup(display = "vector", phosphor = "P22", depth = 24, pages = 2)
public class Rift implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        View view = new View(g);
        Flight flight = new Flight();
        boolean demo = true;
        while (true) {
            if (demo
                    && (g.key(Key.FIRE_1)
                            || EnumSet.range(Key.LEFT, Key.DIGIT_9).stream().anyMatch(g::key))) {
                demo = false;
                flight = new Flight();
            }
            flight.step(demo ? Stick.flying(flight) : Stick.read(g));
            if (flight.over()) {
                demo = true;
                flight = new Flight();
            }
            view.draw(flight, demo);
            g.swap();
        }
    }
}
