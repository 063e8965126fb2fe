package rift;

import flyback.graphics.Drawing;
import flyback.graphics.Graphics;
import flyback.hardware.Font;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.Locale;

/** The score, the shield and the messages, which are flat on the screen. */
final class Instruments {
    private final Graphics g;

    Instruments(Graphics g) {
        this.g = g;
    }

    void draw(Flight flight, boolean demo) {
        g.segment("instruments", s -> {
            s.font(Font.STROKE);
            s.intensity(4);
            s.color(Kind.SHOT.rgb);
            s.textHeight(14);
            s.text(24, 444, String.format(Locale.ROOT, "%06d", flight.score));
            if (flight.streak > 1) {
                s.color(Kind.GATE.rgb);
                s.text(24, 422, "x" + Math.min(10, flight.streak));
            }
            s.color(flight.shield < 30 ? Kind.DRONE.rgb : Kind.SHOT.rgb);
            s.polyline(490, 443, 616, 443, 616, 459, 490, 459, 490, 443);
            for (int bar = 0; bar < 20 * flight.shield / Flight.FULL_SHIELD; bar++) {
                s.line(496 + 6 * bar, 447, 496 + 6 * bar, 455);
            }
            announce(s, flight, demo);
        });
    }

    private static void announce(Drawing s, Flight flight, boolean demo) {
        s.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
        s.color(Kind.GATE.rgb);
        if (flight.ship.broken > 0) {
            s.textHeight(26);
            s.text(320, 420, "GAME OVER");
        } else if (demo) {
            s.textHeight(9);
            s.text(320, 410, "PRESS A KEY");
            s.intensity(7);
            s.textHeight(30);
            s.spacing(40);
            s.italic(true);
            s.text(320, 430, "RIFT");
        } else if (flight.ship.age < 240) {
            s.textHeight(10);
            s.text(320, 446, "ARROWS STEER, SPACE FIRES");
            s.text(320, 426, "FLY THROUGH THE GATES");
        }
    }
}
