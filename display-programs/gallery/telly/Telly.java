package telly;

import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Setup;

/**
 * A side-scroller: run with left and right, jump with Space or up, and reach the mast.
 *
 * <p>It plays itself until you press a key. Land on the bugs, knock the boxes from below, and hold the key for a higher
 * jump. The level is a text file and the pictures are PNG files, so try changing a copy.
 */
@Setup(mode = "6.294 320 336 366 400 240 244 247 262", pages = 2)
public class Telly implements DisplayProgram {
    @Override
    public void run(Graphics g) {
        View view = new View(g);
        StatusBar bar = new StatusBar(g);
        World world = new World();
        Autopilot autopilot = new Autopilot();
        boolean demo = true;
        while (true) {
            Controls keys = Controls.read(g);
            if (demo && Controls.anyKey(g)) {
                demo = false;
                world = new World();
            }
            world.step(demo ? autopilot.choose(world) : keys);
            if (world.over()) {
                demo |= !world.won();
                world = demo ? new World() : world.nextRound();
            }
            view.draw(world);
            bar.draw(world, demo);
            g.swap();
        }
    }
}
