package telly;

import flyback.graphics.TileMap;

/** A beetle that walks to and fro, or a moth that flies in a figure of eight. Its place depends only on the time. */
final class Bug {
    /** How far a beetle strays from its place in the map, in pixels. */
    private static final int RANGE = 48;

    final boolean flies;

    /** The frame in which it was stamped on, or -1. */
    int squashedAt = -1;

    private final Level.Spot home;
    private final double speed;
    private final int from;
    private final int to;

    Bug(TileMap map, Level.Spot home, boolean flies, double speed) {
        this.home = home;
        this.flies = flies;
        this.speed = speed;
        from = turningPlace(map, -Level.TILE);
        to = turningPlace(map, Level.TILE);
    }

    int x(int frame) {
        if (flies) {
            return home.x() + (int) Math.round(22 * Math.sin(phase(frame) / 24));
        }
        int span = Math.max(1, to - from);
        return from + (int) Math.abs(phase(frame) % (2 * span) - span);
    }

    int y(int frame) {
        return home.y() + (flies ? (int) Math.round(10 * Math.sin(phase(frame) / 12)) : 0);
    }

    boolean facingLeft(int frame) {
        return x(frame + 3) < x(frame);
    }

    boolean touches(Hero hero, int frame) {
        return squashedAt < 0
                && Math.abs(home.x() - hero.x) < 2 * RANGE
                && Math.abs(x(frame) + 8 - (hero.x + Hero.WIDTH / 2.0)) < 11
                && hero.y < y(frame) + 11
                && hero.y + Hero.HEIGHT > y(frame) + 4;
    }

    private double phase(int frame) {
        return frame * speed + home.x();
    }

    /** The last place, going one way, before a wall, a drop, spikes or a spring. */
    private int turningPlace(TileMap map, int step) {
        int x = home.x();
        while (Math.abs(x - home.x()) < RANGE
                && !map.touches(x + step, home.y(), 1, 1, Level.SOLID + "^S")
                && map.touches(x + step, home.y() - 1, 1, 1, Level.SOLID + "=")) {
            x += step;
        }
        return x;
    }
}
