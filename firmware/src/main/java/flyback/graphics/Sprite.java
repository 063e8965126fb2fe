package flyback.graphics;

import flyback.formats.pictures.ImageFiles;
import flyback.signal.picture.Rgb;
import flyback.signal.refusal.Refusal;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A small picture with transparent parts, which {@link Graphics#sprite(Sprite, int, int)} draws. It never changes, and
 * belongs to no display, so it can be kept in a constant. Two sprites with the same pixels are equal.
 */
public final class Sprite {
    /** What {@link #rgb} gives where nothing is drawn. */
    public static final int TRANSPARENT = -1;

    /** A pixel is drawn if its alpha is at least this, out of 255. */
    private static final int LEAST_ALPHA = 128;

    private final int width;
    private final int height;

    /** From the top row down: 0xRRGGBB, or {@link #TRANSPARENT}. */
    private final int[] pixels;

    private final int hash;

    private Sprite(int width, int[] pixels) {
        this.width = width;
        this.pixels = pixels;
        height = pixels.length / width;
        hash = 31 * Arrays.hashCode(pixels) + width;
    }

    /**
     * Reads a picture file, which is looked for in the working folder and then beside the program. Pixels that are less
     * than half opaque become transparent.
     */
    public static Sprite load(String file) {
        return of(Assets.picture(Path.of(file)));
    }

    /** Makes a sprite from a copy of an image. Pixels that are less than half opaque become transparent. */
    public static Sprite of(BufferedImage image) {
        int width = image.getWidth();
        checkSize(width, image.getHeight());
        int[] pixels = new int[width * image.getHeight()];
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            ImageFiles.readRowWithAlpha(image, y, row);
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = row[x] >>> 24 < LEAST_ALPHA ? TRANSPARENT : row[x] & Rgb.WHITE;
            }
        }
        return new Sprite(width, pixels);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /**
     * Returns a pixel's 0xRRGGBB, counting from the lower left. It is {@link #TRANSPARENT} if the pixel is transparent
     * or outside the sprite.
     */
    public int rgb(int x, int y) {
        return x < 0 || x >= width || y < 0 || y >= height ? TRANSPARENT : pixels[(height - 1 - y) * width + x];
    }

    /** Returns a copy of this sprite in which a colour, such as 0xFF00FF, is transparent. */
    public Sprite keyed(int rgb) {
        return new Sprite(
                width,
                Arrays.stream(pixels)
                        .map(own -> own == (rgb & Rgb.WHITE) ? TRANSPARENT : own)
                        .toArray());
    }

    /** Returns a copy of this sprite that is enlarged by a whole number, 1 or more, in both directions. */
    public Sprite scaled(int times) {
        if (times < 1) {
            throw new Refusal("the scale is " + times + ", and must be 1 or more");
        }
        checkSize((long) width * times, (long) height * times);
        int across = width * times;
        int[] larger = new int[across * height * times];
        Arrays.setAll(larger, i -> pixels[i / across / times * width + i % across / times]);
        return new Sprite(across, larger);
    }

    /** Returns a rectangle of this sprite, in pixels from the <em>top</em> left corner, as in a paint program. */
    public Sprite part(int left, int top, int partWidth, int partHeight) {
        if (left < 0
                || top < 0
                || partWidth < 1
                || partHeight < 1
                || partWidth > width - left
                || partHeight > height - top) {
            throw new Refusal("a part of " + partWidth + " x " + partHeight + " at " + left + ", " + top
                    + " does not lie within the picture, which is " + width + " x " + height);
        }
        int[] part = new int[partWidth * partHeight];
        Arrays.setAll(part, i -> pixels[(top + i / partWidth) * width + left + i % partWidth]);
        return new Sprite(partWidth, part);
    }

    /** Cuts a sprite sheet into frames of one size, in the order of reading: along the top row, and then down. */
    public List<Sprite> frames(int frameWidth, int frameHeight) {
        if (frameWidth < 1 || frameHeight < 1 || width % frameWidth != 0 || height % frameHeight != 0) {
            throw new Refusal("the sheet is " + width + " x " + height + ", which is not a whole number of frames of "
                    + frameWidth + " x " + frameHeight + "; part cuts out any rectangle");
        }
        int columns = width / frameWidth;
        return IntStream.range(0, columns * (height / frameHeight))
                .mapToObj(i -> part(i % columns * frameWidth, i / columns * frameHeight, frameWidth, frameHeight))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sprite that
                && hash == that.hash
                && width == that.width
                && Arrays.equals(pixels, that.pixels);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return "a sprite of " + width + " x " + height;
    }

    private static void checkSize(long width, long height) {
        if (Math.max(width, height) > ImageFiles.LARGEST_SIDE) {
            throw new Refusal("the sprite would be " + width + " x " + height + ", and neither side may be more than "
                    + ImageFiles.LARGEST_SIDE);
        }
    }
}
