package flyback.firmware.viewers;

import flyback.firmware.services.DriverServices;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.ColourCycle;
import flyback.formats.pictures.IndexedPicture;
import flyback.formats.pictures.PictureFit;
import flyback.formats.pictures.PixelValues;
import flyback.formats.pictures.Quantizer;
import flyback.graphics.Graphics;
import flyback.machine.memory.Depth;
import flyback.signal.picture.Size;
import java.awt.image.BufferedImage;
import java.util.List;

/** Puts a whole image on the screen, through the ordinary commands. */
public final class Presenter {
    private Presenter() {}

    /**
     * Draws it in the middle of the page, swaps, and returns its table. The table is written just before the picture
     * can be seen: in the blanking of the swap, or ahead of the drawing if there is only one page.
     *
     * @param cycles the colour cycles that will be played, whose entries the bars must not use
     */
    public static List<Integer> present(
            Graphics g, BufferedImage image, List<Integer> palette, Quantizer.Dither dither, List<ColourCycle> cycles) {
        return present(g, image, palette, dither, cycles, () -> {});
    }

    /** The same, with something to do between the drawing and the swap. */
    static List<Integer> present(
            Graphics g,
            BufferedImage image,
            List<Integer> palette,
            Quantizer.Dither dither,
            List<ColourCycle> cycles,
            Runnable beforeSwap) {
        Size size = PictureFit.fitted(
                new Size(image.getWidth(), image.getHeight()),
                Artwork.pixelAspectOf(image),
                new Size(g.width(), g.height()));
        // It is enlarged by the processor, after any dithering.
        Size sampled = new Size(Math.min(size.width(), image.getWidth()), Math.min(size.height(), image.getHeight()));
        Depth depth = Depth.of(g.depth());
        boolean hasBars = size.width() < g.width() || size.height() < g.height();
        IndexedPicture picture = PixelValues.of(image, sampled, depth, palette, dither, hasBars);
        Bars bars = hasBars ? Bars.around(picture, depth.maxValue() + 1, palette.size(), cycles) : null;
        List<Integer> table = bars == null ? picture.palette() : bars.table();
        boolean seenAtOnce = DriverServices.of(g).drawsOnOnlyPage();
        if (seenAtOnce) {
            writeTable(g, table);
        }
        if (bars != null) {
            g.clear(bars.value());
        }
        g.cells(
                (g.width() - size.width()) / 2,
                (g.height() - size.height()) / 2,
                size.width(),
                size.height(),
                sampled.width(),
                picture.indices().pixels());
        beforeSwap.run();
        g.swap();
        if (!seenAtOnce) {
            writeTable(g, table);
        }
        return table;
    }

    private static void writeTable(Graphics g, List<Integer> colours) {
        for (int index = 0; index < colours.size(); index++) {
            g.lut(index, colours.get(index));
        }
    }
}
