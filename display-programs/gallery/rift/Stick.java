package rift;

import flyback.graphics.Graphics;
import flyback.hardware.Key;

/** What the pilot wants in one frame. Right and up each run from -1 to 1. */
record Stick(double right, double up, boolean fire) {
    Stick {
        right = Math.max(-1, Math.min(1, right));
        up = Math.max(-1, Math.min(1, up));
    }

    static Stick read(Graphics g) {
        return new Stick(
                (g.key(Key.RIGHT) ? 1 : 0) - (g.key(Key.LEFT) ? 1 : 0) + g.joystickX() / 100.0,
                (g.key(Key.UP) ? 1 : 0) - (g.key(Key.DOWN) ? 1 : 0) + g.joystickY() / 100.0,
                g.key(Key.SPACE) || g.key(Key.FIRE_1));
    }

    /** The autopilot. It makes for the next gate or drone, and fires at what is close and in its sights. */
    static Stick flying(Flight flight) {
        Thing ship = flight.ship;
        double x = Canyon.middle(ship.at.z + 12);
        double y = 4;
        boolean chosen = false;
        boolean fire = false;
        for (Thing thing : flight.things) {
            double ahead = thing.at.z - ship.at.z;
            if (!chosen && ahead > 0 && ahead < 50 && thing.kind.target()) {
                chosen = true;
                x = Math.max(x - 6, Math.min(x + 6, thing.at.x));
                y = thing.at.y;
            }
            fire |= thing.kind.breakable() && ahead > 0 && ahead < 30 && Math.abs(thing.at.x - ship.at.x) < 3.5;
        }
        return new Stick(0.35 * (x - ship.at.x) - 2 * ship.speed.x, 0.35 * (y - ship.at.y) - 2 * ship.speed.y, fire);
    }
}
