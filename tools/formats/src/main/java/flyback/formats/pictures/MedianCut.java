package flyback.formats.pictures;

import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses palettes by a variant of Heckbert's median cut: it repeatedly splits the box with the most error, at its
 * mean. One instance can choose a palette for each frame of a film.
 */
public final class MedianCut {
    /** Colours are counted, and looked up, in so many histogram cells, which have 6 bits per channel. */
    static final int CELLS = 1 << 18;

    private static final long ONE_PIXEL = 1L << 24;

    /** Each cell keeps its count, above the first colour that fell in it. */
    private final long[] cells = new long[CELLS];

    private int cellsInUse;

    /** Takes in one pixel. */
    public void count(int rgb) {
        int cell = cell(rgb);
        if (cells[cell] == 0) {
            cells[cell] = rgb;
            cellsInUse++;
        }
        cells[cell] += ONE_PIXEL;
    }

    /** Chooses at most so many colours for the pixels that were counted, and forgets those. With none, it is black. */
    public List<Integer> takePalette(int size) {
        PriorityQueue<ColourBox> boxes = new PriorityQueue<>(
                Comparator.comparingDouble(ColourBox::totalError).reversed());
        boxes.add(new ColourBox(takeColours()));
        while (boxes.size() < size && boxes.element().totalError() > 0) {
            ColourBox box = boxes.remove();
            boxes.add(box.half(true));
            boxes.add(box.half(false));
        }
        return boxes.stream().map(ColourBox::rgb).sorted().toList();
    }

    /** Empties the cells, and returns those that were in use. */
    private long[] takeColours() {
        long[] colours = new long[cellsInUse];
        for (int cell = 0, taken = 0; taken < colours.length; cell++) {
            if (cells[cell] != 0) {
                colours[taken++] = cells[cell];
                cells[cell] = 0;
            }
        }
        cellsInUse = 0;
        return colours;
    }

    static int cell(int rgb) {
        return (rgb >> 6 & 0x3F000) | (rgb >> 4 & 0xFC0) | (rgb >> 2 & 0x3F);
    }

    /** A box of the median cut. Each element of {@code colours} is a pixel count shifted above a 24-bit colour. */
    private static final class ColourBox {
        final long[] colours;
        final double[] mean = new double[3];
        final double[] error = new double[3];

        ColourBox(long[] colours) {
            this.colours = colours;
            double weight =
                    Arrays.stream(colours).mapToDouble(ColourBox::weight).sum();
            for (int channel = 0; channel < 3; channel++) {
                for (long colour : colours) {
                    mean[channel] += weight(colour) * Quantizer.level((int) colour, channel) / weight;
                }
                for (long colour : colours) {
                    error[channel] +=
                            weight(colour) * Math.pow(Quantizer.level((int) colour, channel) - mean[channel], 2);
                }
            }
        }

        /** The square root of the count, so that a large background does not outweigh a small bright detail. */
        static double weight(long colour) {
            return Math.sqrt((double) (colour >> 24));
        }

        double totalError() {
            return colours.length == 1 ? 0 : error[0] + error[1] + error[2];
        }

        /** The colours up to the mean, or those above it, in the channel with the most error. */
        ColourBox half(boolean low) {
            int channel = error[0] >= error[1] && error[0] >= error[2] ? 0 : error[1] >= error[2] ? 1 : 2;
            long[] kept = new long[colours.length];
            int count = 0;
            for (long colour : colours) {
                if ((Quantizer.level((int) colour, channel) <= mean[channel]) == low) {
                    kept[count++] = colour;
                }
            }
            return new ColourBox(Arrays.copyOf(kept, count));
        }

        int rgb() {
            return Rgb.of((int) Math.round(mean[0]), (int) Math.round(mean[1]), (int) Math.round(mean[2]));
        }
    }
}
