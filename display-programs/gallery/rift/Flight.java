package rift;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One flight, and its rules. It draws nothing. Times are in frames. */
final class Flight {
    static final int FULL_SHIELD = 100;

    /** How far ahead things appear, and how long their pieces last. */
    static final double REACH = 150;

    static final int BREAK_UP = 40;

    private static final double CEILING = 8.5;
    private static final int HURT_TIME = 30;

    final Thing ship = new Thing(Kind.SHIP, Canyon.middle(0), 4, 0);

    /** In the order in which they appeared, which is nearly that of their distance. */
    final List<Thing> things = new ArrayList<>();

    final List<Thing> shots = new ArrayList<>();
    int score;
    double shield = FULL_SHIELD;

    /** How many gates in a row the ship has passed through. Each is worth more than the last. */
    int streak;

    /** Counts down after a hit. */
    int hurt;

    private final Random random = new Random(1983);
    private double nextZ = 48;
    private int made;
    private int reload;

    boolean over() {
        return ship.broken > 200;
    }

    void step(Stick stick) {
        if (ship.broken > 0) {
            ship.broken++;
            ship.speed.mul(0.96);
        } else {
            fly(stick);
        }
        ship.at.add(ship.speed);
        while (nextZ < ship.at.z + REACH) {
            populate();
        }
        shots.forEach(shot -> shot.at.add(shot.speed));
        shots.removeIf(shot -> shot.at.z > ship.at.z + 90 || shot.at.y < Canyon.ground(shot.at.x, shot.at.z));
        things.forEach(this::move);
        things.removeIf(thing -> thing.at.z < ship.at.z - 14 || thing.broken > BREAK_UP);
        hurt = Math.max(0, hurt - 1);
    }

    /** The ship goes faster the further it gets, and its shield slowly runs down. */
    private void fly(Stick stick) {
        ship.age++;
        ship.speed.x += 0.1 * (0.36 * stick.right() - ship.speed.x);
        ship.speed.y += 0.1 * (0.22 * stick.up() - ship.speed.y);
        ship.speed.z = Math.min(0.95, 0.5 + ship.at.z / 9000);
        ship.roll += 0.2 * (-2 * ship.speed.x - ship.roll);
        ship.at.y = Math.max(1, Math.min(CEILING, ship.at.y));
        double outwards = ship.at.x - Canyon.middle(ship.at.z);
        if (ship.at.y < Canyon.ground(ship.at.x, ship.at.z) + 0.6) {
            ship.speed.x = -0.5 * Math.signum(outwards);
            hit(8);
        }
        if (--reload < 0 && stick.fire()) {
            reload = 8;
            Thing shot = new Thing(Kind.SHOT, ship.at.x, ship.at.y, ship.at.z + 1);
            shot.roll = ship.roll;
            shot.speed.z = 2.6;
            shots.add(shot);
        }
        shield = Math.max(0, shield - 0.025);
        ship.broken = shield > 0 ? 0 : 1;
    }

    private void hit(int damage) {
        if (hurt == 0) {
            hurt = HURT_TIME;
            shield = Math.max(0, shield - damage);
        }
    }

    /** Adds the next thing: gates, drones and pylons by turns, and closer together as the flight goes on. */
    private void populate() {
        Kind kind = List.of(Kind.GATE, Kind.DRONE, Kind.PYLON, Kind.GATE, Kind.PYLON, Kind.DRONE, Kind.DRONE)
                .get(made++ % 7);
        double x = Canyon.middle(nextZ) + random.nextDouble(-5.5, 5.5);
        things.add(new Thing(kind, x, kind == Kind.PYLON ? 0 : random.nextDouble(3.6, 7), nextZ));
        nextZ += Math.max(22, 30 - nextZ / 400);
    }

    private void move(Thing thing) {
        thing.age++;
        thing.at.add(thing.speed);
        if (thing.broken > 0) {
            thing.broken++;
            return;
        }
        if (thing.kind == Kind.GATE) {
            thing.roll += 0.012;
        } else if (thing.kind == Kind.DRONE) {
            // It weaves, and drifts into the ship's path when that comes close.
            double chase = thing.at.z - ship.at.z < 60 ? 0.025 : 0;
            thing.speed.x = 0.05 * Math.cos(thing.age / 25.0) + chase * Math.signum(ship.at.x - thing.at.x);
            thing.speed.y = chase * Math.signum(ship.at.y - thing.at.y);
            thing.roll = 0.5 * Math.cos(thing.age / 25.0);
        }
        if (thing.kind.breakable() && shots.removeIf(shot -> passes(shot, thing) && thing.covers(shot, 1.3))) {
            score += thing.kind == Kind.DRONE ? 150 : 50;
            breakUp(thing);
        } else if (ship.broken == 0 && passes(ship, thing)) {
            meet(thing);
        }
    }

    private void meet(Thing thing) {
        boolean touching = thing.covers(ship, 1);
        if (thing.kind == Kind.GATE) {
            streak = touching ? streak + 1 : 0;
            score += 100 * Math.min(10, streak);
            shield = Math.min(FULL_SHIELD, shield + (touching ? 9 : 0));
        } else if (touching) {
            hit(22);
        }
        if (touching) {
            breakUp(thing);
        }
    }

    /** The pieces are carried along, so that they stay in sight. */
    private void breakUp(Thing thing) {
        thing.broken = 1;
        thing.speed.set(0, 0, ship.speed.z * (thing.kind == Kind.GATE ? 0.8 : 0.45));
    }

    /** Whether a mover has drawn level with a thing in this frame. */
    private static boolean passes(Thing mover, Thing thing) {
        return mover.at.z >= thing.at.z && mover.at.z - mover.speed.z < thing.at.z;
    }
}
