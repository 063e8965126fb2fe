package telly;

import flyback.graphics.TileMap;
import java.util.ArrayList;
import java.util.List;

/** How Telly runs and jumps. Distances are in pixels, times are in frames, and y goes up. */
final class Hero {
    /** The box that collides, which is a little smaller than the picture. */
    static final int WIDTH = 10;

    static final int HEIGHT = 19;

    private static final double TOP_SPEED = 2;
    private static final double GRAVITY = 0.26;
    private static final double JUMP = 5.5;
    private static final double SPRING = 7.8;

    /** A jump still counts for so long after leaving a ledge, or if it is asked for so long before landing. */
    private static final int GRACE = 6;

    double x;
    double y;
    double dx;
    double dy;
    boolean facingLeft;
    int inAir;

    /** Whether the last move ended with the head against something. */
    boolean bumped;

    private int sinceJumpKey = GRACE;
    private boolean jumpHeld;
    private boolean jumping;

    Hero(Level.Spot spot) {
        x = spot.x() + 3;
        y = spot.y();
    }

    /** A copy, with which the autopilot can try things out. */
    Hero(Hero other) {
        x = other.x;
        y = other.y;
        dx = other.dx;
        dy = other.dy;
        inAir = other.inAir;
        sinceJumpKey = other.sinceJumpKey;
        jumpHeld = other.jumpHeld;
        jumping = other.jumping;
    }

    int left() {
        return (int) Math.floor(x);
    }

    int feet() {
        return (int) Math.floor(y);
    }

    void move(Controls controls, TileMap map) {
        double grip = inAir == 0 ? 0.2 : 0.14;
        dx += Math.max(-grip, Math.min(grip, controls.direction() * TOP_SPEED - dx));
        facingLeft = controls.direction() == 0 ? facingLeft : controls.direction() < 0;
        sinceJumpKey = controls.jump() && !jumpHeld ? 0 : sinceJumpKey + 1;
        jumpHeld = controls.jump();
        if (sinceJumpKey < GRACE && inAir < GRACE) {
            launch(JUMP, true);
        }
        // Letting go of the key cuts a jump short.
        dy = Math.max(-6, dy - (jumping && !jumpHeld && dy > 0 ? 2.5 * GRAVITY : GRAVITY));
        moveAcross(map);
        moveUp(map);
        if (dy <= 0 && standsIn(map, "S", 10)) {
            launch(SPRING, false);
        }
    }

    /** Leaves the ground at a speed. If that is a jump, the key must be held for its whole height. */
    void launch(double speed, boolean isJump) {
        dy = speed;
        jumping = isJump;
        inAir = GRACE;
        sinceJumpKey = GRACE;
    }

    /** Bounces off a bug, and says so, if it is coming down on top of it. */
    boolean stamps(Bug bug, int frame) {
        boolean above = dy < 0 && y - dy > bug.y(frame) + 4;
        if (above) {
            launch(JUMP, true);
        }
        return above;
    }

    boolean onSpikes(TileMap map) {
        return standsIn(map, "^", 5);
    }

    boolean sunk() {
        return y < -HEIGHT;
    }

    /** The sparks that it touches, and the box that it has just knocked. */
    List<Level.Spot> prizes(TileMap map) {
        List<Level.Spot> found = new ArrayList<>();
        int top = Math.floorDiv(feet() + HEIGHT, Level.TILE);
        for (int column = left() / Level.TILE; column <= (left() + WIDTH - 1) / Level.TILE; column++) {
            for (int row = Math.floorDiv(feet(), Level.TILE); row <= top; row++) {
                if (map.get(column, row) == 'o' || (bumped && row == top && map.get(column, row) == '?')) {
                    found.add(new Level.Spot(column * Level.TILE, row * Level.TILE));
                }
            }
        }
        return found;
    }

    /** Whether the feet are in the lowest rows of a tile. */
    private boolean standsIn(TileMap map, String tile, int rows) {
        return Math.floorMod(feet(), Level.TILE) < rows && map.touches(left() + 2, feet(), WIDTH - 4, 1, tile);
    }

    private void moveAcross(TileMap map) {
        double before = x;
        x = Math.max(0, Math.min(map.columns() * Level.TILE - WIDTH, x + dx));
        if (map.touches(left(), feet(), WIDTH, HEIGHT, Level.SOLID)) {
            x = x > before ? tileEdge(x + WIDTH) - WIDTH : tileEdge(x) + Level.TILE;
            dx = 0;
        }
    }

    private void moveUp(TileMap map) {
        int rowBefore = tileEdge(y);
        y += dy;
        inAir++;
        bumped = dy > 0 && map.touches(left(), feet(), WIDTH, HEIGHT, Level.SOLID);
        if (bumped) {
            y = tileEdge(y + HEIGHT) - HEIGHT;
            dy = 0;
        } else if (tileEdge(y) < rowBefore && map.touches(left(), feet(), WIDTH, 1, Level.SOLID + "=")) {
            // A plank is solid only here, to feet that come down into it.
            y = rowBefore;
            dy = 0;
            inAir = 0;
        }
    }

    private static int tileEdge(double pixel) {
        return (int) Math.floor(pixel / Level.TILE) * Level.TILE;
    }
}
