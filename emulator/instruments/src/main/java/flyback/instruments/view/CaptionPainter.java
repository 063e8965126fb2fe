package flyback.instruments.view;

import flyback.machine.drawing.geometry.StrokeFont;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints the caption under one picture, in letters as large as its area allows. It reuses its picture. */
public final class CaptionPainter {
    private static final int HEADING_GREY = 0xFF;
    private static final int FIGURES_GREY = 0xD0;

    /** The height of each line's cells, as a share of the caption's. */
    private static final double HEADING_SHARE = 0.48;

    private static final double FIGURES_SHARE = 0.40;

    /** A line that is too long is first set smaller, down to this share of its height, and then loses clauses. */
    private static final double SMALLEST_SHARE = 0.8;

    /** The width that is left free beside a line, in characters, so that it does not run into the next caption. */
    private static final int MARGIN_CELLS = 2;

    private record Cell(int codePoint, int height) {}

    private final StrokeFont font;
    private final Map<Cell, Picture> glyphs = new HashMap<>();
    private Picture picture = new Picture(0, 0);
    private @Nullable Caption painted;
    private boolean bright;

    public CaptionPainter(StrokeFont font) {
        this.font = font;
    }

    /** Chooses whether the figures are as white as the heading. */
    public void setBright(boolean wanted) {
        painted = wanted == bright ? painted : null;
        bright = wanted;
    }

    /** Whether {@link #paint} would give just what it gave last. */
    public boolean hasPainted(Caption caption, Size size) {
        return caption.equals(painted) && size.width() == picture.width() && size.height() == picture.height();
    }

    /** The next call overwrites the result. */
    public Picture paint(Caption caption, Size size) {
        if (hasPainted(caption, size)) {
            return picture;
        }
        if (size.width() != picture.width() || size.height() != picture.height()) {
            picture = new Picture(size.width(), size.height());
            glyphs.clear();
        }
        painted = caption;
        Arrays.fill(picture.pixels(), SideBySide.BACKGROUND);
        int heading = (int) (HEADING_SHARE * size.height());
        write(caption.heading(), 0, heading, HEADING_GREY);
        write(caption.figures(), heading, (int) (FIGURES_SHARE * size.height()), bright ? HEADING_GREY : FIGURES_GREY);
        return picture;
    }

    /** Centres a line in a band, which begins so many rows from the top. A cell is half as wide as it is high. */
    private void write(String text, int top, int band, int grey) {
        String line = text;
        while (heightFor(line, band) < SMALLEST_SHARE * band && line.matches(".+[,:] .*")) {
            line = line.replaceFirst("[,:] [^,:]*?( <)?$", "$1");
        }
        int height = heightFor(line, band);
        int left = (picture.width() - line.length() * (height / 2)) / 2;
        for (int i = 0; height >= 2 && i < line.length(); i++) {
            Picture glyph = glyphs.computeIfAbsent(
                    new Cell(line.charAt(i), height),
                    cell -> SmoothGlyph.paint(font, cell.codePoint(), cell.height() / 2, cell.height()));
            copy(glyph, left + i * glyph.width(), top + (band - height) / 2, grey);
        }
    }

    private int heightFor(String line, int band) {
        return Math.min(band, picture.width() / (line.length() + MARGIN_CELLS) * 2);
    }

    private void copy(Picture glyph, int left, int top, int grey) {
        int ground = Rgb.blue(SideBySide.BACKGROUND);
        for (int row = 0; row < glyph.height(); row++) {
            for (int x = 0; x < glyph.width(); x++) {
                int coverage = glyph.pixels()[row * glyph.width() + x] >>> 24;
                picture.pixels()[(top + row) * picture.width() + left + x] =
                        0x010101 * (ground + (grey - ground) * coverage / 255);
            }
        }
    }
}
