package telly;

import flyback.graphics.Graphics;
import flyback.graphics.Sprite;
import flyback.hardware.TextAnchor;
import flyback.hardware.TextLevel;
import java.util.List;
import java.util.Locale;

/** The bar along the top, and the words that are shown over the game. */
final class StatusBar {
    /** Entries of the lookup table. */
    private static final int DARK = 4;

    private static final int RULE = 5;
    private static final int GOLD = 6;
    private static final int WHITE = 7;

    private static final int BOTTOM = 222;

    private final Graphics g;
    private final List<Sprite> hearts = Sprite.load("hearts.png").frames(9, 8);
    private final Sprite spark = Sprite.load("effects.png").part(0, 0, 16, 16);
    private final Sprite head = Sprite.load("telly.png").part(0, 5, 16, 10);

    StatusBar(Graphics g) {
        this.g = g;
        g.lut(DARK, 0x0C0A20);
        g.lut(RULE, 0x686088);
        g.lut(GOLD, 0xFFE04A);
        g.textAlign(TextAnchor.CENTRE, TextLevel.BASE);
    }

    void draw(World world, boolean demo) {
        g.color(DARK);
        g.rect(0, BOTTOM, g.width(), g.height() - BOTTOM);
        g.color(RULE);
        g.line(0, BOTTOM, g.width(), BOTTOM);
        for (int i = 0; i < World.HEARTS; i++) {
            g.sprite(hearts.get(i < world.hearts ? 0 : 1), 8 + 11 * i, BOTTOM + 5);
        }
        g.sprite(spark, 48, BOTTOM + 2);
        words(76, BOTTOM + 5, GOLD, String.format(Locale.ROOT, "%03d", world.sparks));

        // How far it is to the mast.
        g.color(RULE);
        g.line(106, BOTTOM + 9, 202, BOTTOM + 9);
        g.rect(202, BOTTOM + 5, 2, 9);
        g.sprite(head, 100 + 88 * world.hero.left() / Math.max(1, world.mast.x()), BOTTOM + 4);

        words(
                234,
                BOTTOM + 5,
                WHITE,
                String.format(Locale.ROOT, "%d:%02d", world.seconds() / 60, world.seconds() % 60));
        words(288, BOTTOM + 5, GOLD, String.format(Locale.ROOT, "%06d", world.score));
        announce(world, demo);
    }

    private void announce(World world, boolean demo) {
        if (world.won()) {
            words(160, 190, GOLD, "ON THE AIR!");
        } else if (world.hearts == 0) {
            words(160, 190, WHITE, "NO SIGNAL");
        } else if (demo) {
            // The title is gone before the level climbs behind it.
            if (world.seconds() < 10) {
                g.sprite("logo.png", 96, 180);
            }
            g.color(DARK);
            g.rect(78, 4, 164, 16);
            words(160, 8, WHITE, "PRESS A KEY TO PLAY");
        } else if (world.frame < 240) {
            words(160, 196, GOLD, "ROUND " + world.round + ": REACH THE MAST");
            words(160, 182, WHITE, "Arrows run, Space jumps");
        }
    }

    /** Writes text with a shadow, centred on a column. */
    private void words(int x, int y, int colour, String text) {
        g.color(DARK);
        g.text(x + 1, y - 1, text);
        g.color(colour);
        g.text(x, y, text);
    }
}
