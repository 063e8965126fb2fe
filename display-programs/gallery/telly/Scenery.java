package telly;

import flyback.graphics.Graphics;
import flyback.graphics.Sprite;
import java.awt.Color;
import java.util.Random;

/** The sky, and the layers that scroll more slowly the further away they are. */
final class Scenery {
    /** Entries of the lookup table. The sprites find entries of their own. */
    private static final int SKY = 1;

    private static final int STAR = 2;
    private static final int FAINT_STAR = 3;

    /** The sky's colours at even steps, from the top of the screen down to the horizon. */
    private static final int[] DUSK = {0x141438, 0x28245C, 0x543480, 0xA4488C, 0xEC7074, 0xFFB070};

    private static final int HORIZON = 80;

    private final Graphics g;
    private final Sprite sun = Sprite.load("sun.png");
    private final Sprite cloud = Sprite.load("cloud.png");
    private final Sprite mountains = Sprite.load("mountains.png");
    private final Sprite pines = Sprite.load("pines.png");
    private final int[] stars = new Random(7).ints(60, 0, 320 * 56).toArray();

    /** The whole sky is one pixel value, whose colour the controller changes between one line and the next. */
    Scenery(Graphics g) {
        this.g = g;
        g.lut(STAR, 0xFFFFFF);
        g.lut(FAINT_STAR, 0x8880C0);
        g.rasterList(list -> {
            for (int y = g.height() - 1; y >= HORIZON; y--) {
                list.waitFor(y).lut(SKY, dusk((g.height() - 1f - y) / (g.height() - HORIZON)));
            }
        });
    }

    void draw(int camera, int frame) {
        g.clear(SKY);
        for (int i = 0; i < stars.length; i++) {
            g.color((frame / 24 + i) % 7 < 2 ? STAR : FAINT_STAR);
            g.point(stars[i] % 320, 168 + stars[i] / 320);
        }
        g.sprite(sun, 214, 90);
        repeat(cloud, 250, camera / 12 + frame / 16, 164);
        repeat(cloud, 190, camera / 9 + frame / 10 + 60, 140);
        repeat(mountains, mountains.width(), camera / 6, 36);
        repeat(pines, pines.width(), camera / 2, 0);
    }

    /** Draws a picture every so many pixels, across the screen. */
    private void repeat(Sprite picture, int every, int scroll, int y) {
        for (int x = -(scroll % every); x < g.width(); x += every) {
            g.sprite(picture, x, y);
        }
    }

    /** The colour at a share of the way down the sky, from 0 to just under 1. */
    private static int dusk(float share) {
        float place = share * (DUSK.length - 1);
        float[] rgb = new Color(DUSK[(int) place]).getRGBColorComponents(null);
        float[] next = new Color(DUSK[(int) place + 1]).getRGBColorComponents(null);
        for (int gun = 0; gun < rgb.length; gun++) {
            rgb[gun] += (next[gun] - rgb[gun]) * (place % 1);
        }
        return new Color(rgb[0], rgb[1], rgb[2]).getRGB();
    }
}
