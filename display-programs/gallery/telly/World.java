package telly;

import flyback.graphics.TileMap;
import java.util.ArrayList;
import java.util.List;

/** One round of the game, and its rules. It draws nothing. Times are in frames. */
final class World {
    static final int HEARTS = 3;

    /** How long a burst of sparks lasts. */
    static final int BURST = 16;

    private static final int SAFE_TIME = 100;
    private static final int CLOSING_TIME = 200;

    /** A burst of sparks, with its lower left corner and the frame in which it began. */
    record Burst(int x, int y, int frame) {}

    final TileMap map = Level.load();
    final List<Level.Spot> lamps = Level.find(map, 'i');
    final Level.Spot mast = Level.find(map, 'A').get(0);
    final List<Bug> bugs = new ArrayList<>();
    final List<Burst> bursts = new ArrayList<>();
    final int round;

    /** Where Telly comes back after falling in the water: the start, or the last lamp that it has passed. */
    Level.Spot restart = Level.find(map, '@').get(0);

    Hero hero = new Hero(restart);
    int frame;
    int score;
    int sparks;
    int hearts = HEARTS;

    private int hurtAt = -SAFE_TIME;
    private int endedAt = -1;

    World() {
        this(1, 0);
    }

    private World(int round, int score) {
        this.round = round;
        this.score = score;
        double speed = 0.25 + 0.25 * round;
        Level.find(map, 'b').forEach(spot -> bugs.add(new Bug(map, spot, false, speed)));
        Level.find(map, 'm').forEach(spot -> bugs.add(new Bug(map, spot, true, speed)));
    }

    /** The same level again, with faster bugs. */
    World nextRound() {
        return new World(round + 1, score);
    }

    boolean won() {
        return endedAt >= 0 && hearts > 0;
    }

    /** Whether the round has ended, and its last words have been shown for long enough. */
    boolean over() {
        return endedAt >= 0 && frame > endedAt + CLOSING_TIME;
    }

    /** The time on the clock, which stops when the round ends. */
    int seconds() {
        return (endedAt < 0 ? frame : endedAt) / 60;
    }

    int sinceHurt() {
        return frame - hurtAt;
    }

    /** Whether Telly has just been hurt, and cannot be again yet. */
    boolean safe() {
        return sinceHurt() < SAFE_TIME;
    }

    void step(Controls controls) {
        frame++;
        bursts.removeIf(burst -> frame >= burst.frame() + BURST);
        if (endedAt >= 0) {
            hero.move(won() ? new Controls(0, frame % 40 < 12) : Controls.NONE, map);
            return;
        }
        hero.move(controls, map);
        hero.prizes(map).forEach(this::collect);
        meetBugs();
        if (hero.onSpikes(map) && !safe()) {
            hurt();
        }
        if (hero.sunk()) {
            hurt();
            hero = hearts > 0 ? new Hero(restart) : hero;
        }
        for (Level.Spot lamp : lamps) {
            if (hero.x > lamp.x() && lamp.x() > restart.x()) {
                restart = lamp;
                hearts = hearts > 0 ? Math.min(HEARTS, hearts + 1) : 0;
                bursts.add(new Burst(lamp.x(), lamp.y() + 17, frame));
            }
        }
        if (hero.x > mast.x() + 8 && hearts > 0) {
            endedAt = frame;
            score += 500 * hearts + 20 * Math.max(0, 100 - seconds());
        }
    }

    private void collect(Level.Spot prize) {
        int column = prize.x() / Level.TILE;
        int row = prize.y() / Level.TILE;
        boolean box = map.get(column, row) == '?';
        map.set(column, row, box ? '!' : '.');
        bursts.add(new Burst(prize.x(), prize.y() + (box ? Level.TILE : 0), frame));
        sparks += box ? 3 : 1;
        score += box ? 30 : 10;
    }

    private void meetBugs() {
        for (Bug bug : bugs) {
            if (!bug.touches(hero, frame)) {
                continue;
            }
            if (hero.stamps(bug, frame)) {
                bug.squashedAt = frame;
                bursts.add(new Burst(bug.x(frame), bug.y(frame), frame));
                score += 100;
            } else if (!safe()) {
                hurt();
            }
        }
    }

    private void hurt() {
        hurtAt = frame;
        hero.launch(3.5, false);
        hero.dx = hero.facingLeft ? 2 : -2;
        hearts = Math.max(0, hearts - 1);
        endedAt = hearts == 0 ? frame : endedAt;
    }
}
