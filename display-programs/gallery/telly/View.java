package telly;

import flyback.graphics.Graphics;
import flyback.graphics.Sprite;
import flyback.hardware.Flip;
import java.util.List;

/** Draws the world from the back to the front, through a camera that follows Telly. */
final class View {
    private final Graphics g;
    private final Scenery scenery;

    /** Standing, blinking, four of running, rising, falling, hurt, and happy. */
    private final List<Sprite> telly = Sprite.load("telly.png").frames(16, 24);

    /** A beetle twice and squashed, and a moth three times. */
    private final List<Sprite> bugs = Sprite.load("bugs.png").frames(16, 16);

    /** Four frames each of a spark, of water and of a burst. */
    private final List<Sprite> effects = Sprite.load("effects.png").frames(16, 16);

    private final List<Sprite> lamp = Sprite.load("lamp.png").frames(16, 32);
    private final List<Sprite> mast = Sprite.load("mast.png").frames(32, 96);

    /** The column of the world that is at the left edge of the screen. */
    private int camera;

    View(Graphics g) {
        this.g = g;
        scenery = new Scenery(g);
    }

    void draw(World world) {
        int frame = world.frame;
        follow(world);
        scenery.draw(camera, frame);
        for (Level.Spot spot : world.lamps) {
            g.sprite(lamp.get(spot.x() <= world.restart.x() ? 1 : 0), spot.x() - camera, spot.y());
        }
        g.sprite(mast.get(frame / 12 % 4), world.mast.x() - camera, world.mast.y());

        // Giving a character another tile animates every cell that has it.
        world.map.tile('o', effects.get(frame / 8 % 4)).tile('~', effects.get(4 + frame / 10 % 4));
        g.tileMap(world.map, -camera, 0);

        world.bugs.forEach(bug -> draw(bug, frame));
        Hero hero = world.hero;
        if (!world.safe() || world.sinceHurt() < 30 || world.hearts == 0 || frame % 8 < 5) {
            g.sprite(telly.get(pose(world)), hero.left() - 3 - camera, hero.feet(), flip(hero.facingLeft));
        }
        for (World.Burst burst : world.bursts) {
            int age = frame - burst.frame();
            g.sprite(effects.get(8 + 4 * age / World.BURST), burst.x() - camera, burst.y() + age / 2);
        }
    }

    private void draw(Bug bug, int frame) {
        if (bug.squashedAt < 0) {
            int picture = bug.flies ? 3 + Math.abs(frame / 5 % 4 - 2) : frame / 8 % 2;
            g.sprite(bugs.get(picture), bug.x(frame) - camera, bug.y(frame), flip(bug.facingLeft(frame)));
            return;
        }
        int age = frame - bug.squashedAt;
        int x = bug.x(bug.squashedAt) - camera;
        if (bug.flies && age < 60) {
            g.sprite(bugs.get(3), x, bug.y(bug.squashedAt) - age * age / 10, Flip.VERTICAL);
        } else if (age < 40) {
            g.sprite(bugs.get(2), x, bug.y(bug.squashedAt), flip(bug.facingLeft(bug.squashedAt)));
        }
    }

    /** The camera moves only when Telly leaves a band of the screen, and glides back after a fall. */
    private void follow(World world) {
        int x = world.hero.left();
        int wanted = Math.max(x - 130, Math.min(x - 100, camera));
        wanted = Math.max(0, Math.min(world.map.columns() * Level.TILE - g.width(), wanted));
        camera = world.frame <= 1 ? wanted : Math.max(camera - 12, wanted);
    }

    private static int pose(World world) {
        Hero hero = world.hero;
        if (world.won()) {
            return 9;
        }
        if (world.sinceHurt() < 30 || world.hearts == 0) {
            return 8;
        }
        if (hero.inAir > 2) {
            return hero.dy > 0 ? 6 : 7;
        }
        return Math.abs(hero.dx) > 0.3 ? 2 + world.frame / 5 % 4 : world.frame % 150 < 140 ? 0 : 1;
    }

    private static Flip flip(boolean facingLeft) {
        return facingLeft ? Flip.HORIZONTAL : Flip.NONE;
    }
}
