package flyback.formats.pictures;

import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Rgb;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Takes a palette from a picture. */
final class PicturePalette {
    private PicturePalette() {}

    /**
     * Returns the first of these that applies: a colour for each swatch in a strip of square swatches; an indexed
     * picture's colour table; or the pixels in reading order, without repeats if there are more than 256. The result
     * may be too long for the lookup table, and the caller must check it.
     */
    static List<Integer> of(BufferedImage image) {
        int side = Math.min(image.getWidth(), image.getHeight());
        if (isStrip(image, side)) {
            return IntStream.range(0, image.getHeight() / side)
                    .flatMap(y -> {
                        int[] row = row(image, y * side);
                        return IntStream.range(0, row.length / side).map(x -> row[x * side]);
                    })
                    .boxed()
                    .toList();
        }
        if (image.getColorModel() instanceof IndexColorModel model) {
            return IntStream.range(0, model.getMapSize())
                    .mapToObj(index -> model.getRGB(index) & Rgb.WHITE)
                    .toList();
        }
        IntStream pixels = IntStream.range(0, image.getHeight()).flatMap(y -> Arrays.stream(row(image, y)));
        return (image.getWidth() * image.getHeight() <= LookupTable.ENTRIES ? pixels : pixels.distinct())
                .limit(LookupTable.ENTRIES + 1)
                .boxed()
                .toList();
    }

    private static boolean isStrip(BufferedImage image, int side) {
        if (image.getWidth() % side != 0 || image.getHeight() % side != 0) {
            return false;
        }
        return IntStream.range(0, image.getHeight()).allMatch(y -> {
            int[] top = row(image, y - y % side);
            int[] row = row(image, y);
            return IntStream.range(0, row.length).allMatch(x -> row[x] == top[x - x % side]);
        });
    }

    private static int[] row(BufferedImage image, int y) {
        int[] row = new int[image.getWidth()];
        ImageFiles.readRow(image, y, row);
        return row;
    }
}
