package flyback.formats.pictures;

import flyback.machine.memory.Depth;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Converts an image to pixel values for a given depth, and the palette that they need. */
public final class PixelValues {
    private PixelValues() {}

    /**
     * Scales an image to {@code size} by taking the nearest pixel, and converts it. An indexed image keeps its indices
     * if the depth can hold them, and any other is quantized. In direct colour the result's palette is empty.
     *
     * @param given a palette of 0xRRGGBB to use in place of the image's own or a computed one; empty for none
     */
    public static IndexedPicture of(
            BufferedImage image, Size size, Depth depth, List<Integer> given, Quantizer.Dither dither) {
        return of(image, size, depth, given, dither, false);
    }

    /**
     * Converts an image as the shorter overload does.
     *
     * @param withBlack whether a computed palette must include black; ignored at a depth of 1 bit
     */
    public static IndexedPicture of(
            BufferedImage image,
            Size size,
            Depth depth,
            List<Integer> given,
            Quantizer.Dither dither,
            boolean withBlack) {
        int entries = depth.maxValue() + 1;
        List<Integer> palette = given.subList(0, Math.min(given.size(), entries));
        if (!depth.direct() && image.getColorModel() instanceof IndexColorModel model) {
            Picture indices =
                    sample(image, size, (y, row) -> image.getRaster().getSamples(0, y, row.length, 1, 0, row));
            if (Arrays.stream(indices.pixels()).allMatch(index -> index < entries)) {
                return new IndexedPicture(
                        indices,
                        IntStream.range(0, Math.max(palette.size(), Math.min(entries, model.getMapSize())))
                                .mapToObj(index ->
                                        index < palette.size() ? palette.get(index) : model.getRGB(index) & Rgb.WHITE)
                                .toList());
            }
        }
        Picture colours = sample(image, size, (y, row) -> ImageFiles.readRow(image, y, row));
        if (depth.direct()) {
            Arrays.setAll(colours.pixels(), i -> depth.valueOf(colours.pixels()[i]));
            return new IndexedPicture(colours, List.of());
        }
        return palette.isEmpty()
                ? Quantizer.reduce(colours, entries, dither, withBlack && entries > 2)
                : Quantizer.map(colours, palette, dither);
    }

    private static Picture sample(BufferedImage image, Size size, BiConsumer<Integer, int[]> rows) {
        Picture picture = new Picture(size.width(), size.height());
        int[] row = new int[image.getWidth()];
        for (int y = 0; y < size.height(); y++) {
            rows.accept((int) ((2L * y + 1) * image.getHeight() / (2L * size.height())), row);
            for (int x = 0; x < size.width(); x++) {
                picture.pixels()[y * size.width() + x] = row[(int) ((2L * x + 1) * row.length / (2L * size.width()))];
            }
        }
        return picture;
    }
}
