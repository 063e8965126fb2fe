import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.graphics.Segment;
import flyback.graphics.Setup;
import flyback.hardware.Key;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A vector game: turn with left and right, thrust with up, and fire with Space.
 *
 * <p>Each thing is a segment that is drawn once and then only moved. Try --display raster,vector.
 */
@Setup(display = "vector", pages = 2)
public class Rocks implements DisplayProgram {
    private static final int SHOT = 0;
    private static final int BIGGEST = 44;

    private final Random random = new Random(1979);
    private final List<Thing> things = new ArrayList<>();
    private int made;

    /** A ship, a shot or a rock. */
    private static final class Thing {
        final Segment segment;
        final int size;
        double x = 320;
        double y = 240;
        double dx;
        double dy;
        double angle = 90;
        int age;

        Thing(Segment segment, int size) {
            this.segment = segment;
            this.size = size;
        }

        void move() {
            x = (x + dx + 640) % 640;
            y = (y + dy + 480) % 480;
            age++;
            segment.place(x, y, angle, 1);
        }

        void push(double degrees, double speed) {
            dx += speed * Math.cos(Math.toRadians(degrees));
            dy += speed * Math.sin(Math.toRadians(degrees));
        }

        boolean touches(Thing other) {
            return Math.hypot(x - other.x, y - other.y) < size + other.size;
        }
    }

    @Override
    public void run(Graphics g) {
        Thing ship = new Thing(g.segment("ship", s -> s.polyline(14, 0, -10, 8, -6, 0, -10, -8, 14, 0)), 6);
        int score = 0;
        for (int frame = 0; ; frame++) {
            if (things.isEmpty()) {
                for (int i = 0; i < 6; i++) {
                    rock(g, ship.x + 150 + 70 * i, 480 * random.nextDouble(), BIGGEST >> (i % 2));
                }
            }
            ship.angle += (g.key(Key.LEFT) ? 4 : 0) - (g.key(Key.RIGHT) ? 4 : 0) - g.joystickX() / 25.0;
            ship.push(ship.angle, g.key(Key.UP) || g.joystickY() > 50 ? 0.1 : 0);
            ship.dx *= 0.99;
            ship.dy *= 0.99;
            ship.move();
            ship.segment.visible(ship.age > 60 || frame % 16 < 10);
            if ((g.key(Key.SPACE) || g.key(Key.FIRE_1)) && frame % 8 == 0) {
                Thing shot = add(g.segment("shot " + made++, s -> s.circle(0, 0, 1)), ship.x, ship.y, SHOT);
                shot.push(ship.angle, 7);
            }
            score += play(g, ship);
            String points = "SCORE " + score;
            g.segment("score", s -> {
                s.textHeight(16);
                s.text(20, 446, points);
            });
            g.swap();
        }
    }

    /** Moves everything, and returns the points won or lost. */
    private int play(Graphics g, Thing ship) {
        int points = 0;
        for (Thing thing : List.copyOf(things)) {
            if (!things.contains(thing)) {
                continue;
            }
            thing.angle += thing.dx;
            thing.move();
            Thing struck = things.stream()
                    .filter(t -> t.size != SHOT && t.touches(thing))
                    .findFirst()
                    .orElse(null);
            if (thing.size == SHOT && (struck != null || thing.age > 60)) {
                remove(thing);
                points += struck == null ? 0 : split(g, struck);
            } else if (thing.size != SHOT && ship.age > 60 && thing.touches(ship)) {
                ship.age = 0;
                points -= 100;
            }
        }
        return points;
    }

    private int split(Graphics g, Thing rock) {
        remove(rock);
        for (int i = 0; i < 2 && rock.size > BIGGEST / 4; i++) {
            rock(g, rock.x, rock.y, rock.size / 2);
        }
        return 10 * BIGGEST / rock.size;
    }

    private void rock(Graphics g, double x, double y, int size) {
        int[] outline = new int[24];
        for (int corner = 0; corner < 11; corner++) {
            double radius = size * (0.72 + 0.4 * random.nextDouble());
            outline[2 * corner] = (int) (radius * Math.cos(corner * 2 * Math.PI / 11));
            outline[2 * corner + 1] = (int) (radius * Math.sin(corner * 2 * Math.PI / 11));
        }
        System.arraycopy(outline, 0, outline, 22, 2);
        add(g.segment("rock " + made++, s -> s.polyline(outline)), x, y, size)
                .push(360 * random.nextDouble(), 22.0 / size);
    }

    private Thing add(Segment segment, double x, double y, int size) {
        Thing thing = new Thing(segment, size);
        thing.x = x;
        thing.y = y;
        thing.move();
        things.add(thing);
        return thing;
    }

    private void remove(Thing thing) {
        things.remove(thing);
        thing.segment.delete();
    }
}
