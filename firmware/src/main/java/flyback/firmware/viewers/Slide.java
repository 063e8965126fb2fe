package flyback.firmware.viewers;

import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.PictureFit;
import flyback.formats.pictures.Quantizer;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import flyback.signal.picture.AspectRatio;
import flyback.signal.picture.Size;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Shows a picture, and plays its colour cycles through the lookup table. */
public record Slide(Artwork artwork, List<Integer> palette, Quantizer.Dither dither) implements DisplayProgram {
    /** In pixels: the least width of a mode that is made for a picture, so that a small one is enlarged. */
    private static final int NARROWEST = 320;

    /** The widest and tallest of the modes that are chosen for pictures. */
    private static final String LARGEST_MODE = "sxga";

    /**
     * The mode that suits a picture. One whose pixels are not square, or that has the size of an Amiga's screen, gets a
     * mode with pixels of its own shape. Any other gets the smallest standard mode that holds it.
     */
    public static String modeFor(Artwork artwork) {
        BufferedImage image = artwork.image();
        Size size = new Size(image.getWidth(), image.getHeight());
        boolean screen = PictureFit.isAmigaScreen(size);
        // An indexed picture of such a size that gives no aspect was most likely drawn on such a screen.
        double aspect = artwork.pixelAspect()
                .orElse(screen && image.getColorModel() instanceof IndexColorModel ? PictureFit.pixelAspect(size) : 1);
        if (screen || !PictureFit.alike(aspect, 1)) {
            Size page = pageFor(size, aspect);
            if (holds(LARGEST_MODE, page)) {
                return modeline(page);
            }
        }
        return Stream.of("vga", "svga", "xga")
                .filter(name -> holds(name, size))
                .findFirst()
                .orElse(LARGEST_MODE);
    }

    private static boolean holds(String name, Size size) {
        VideoMode mode = VideoModes.parse(name);
        return mode.width() >= size.width() && mode.height() >= size.height();
    }

    /** The smallest page that holds a picture, and whose pixels have an aspect when it fills the face. */
    private static Size pageFor(Size picture, double aspect) {
        double rowsAColumn = aspect / AspectRatio.STANDARD.ratio();
        int width = Math.max(Math.max(NARROWEST, picture.width()), (int) Math.round(picture.height() / rowsAColumn));
        return new Size(width, Math.max(picture.height(), (int) Math.round(width * rowsAColumn)));
    }

    /** A mode of 60 frames a second, in which a fifth of each line and of each frame is blanking. */
    private static String modeline(Size page) {
        int width = page.width();
        int height = page.height();
        int across = width * 5 / 4;
        int down = Math.max(height * 5 / 4, height + 8);
        return String.format(
                Locale.ROOT,
                "%.4f %d %d %d %d %d %d %d %d",
                across * down * 60e-6,
                width,
                width + width / 40,
                width + width / 8,
                across,
                height,
                height + 4,
                height + 7,
                down);
    }

    @Override
    public void run(Graphics g) {
        int[] table = Presenter.present(g, artwork.imageWithAspect(), palette, dither, artwork.cycles()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        List<CyclePlayer> players = artwork.cycles().stream()
                .filter(cycle -> cycle.fits(table.length))
                .map(cycle -> new CyclePlayer(cycle, table))
                .toList();
        double start = g.seconds();
        while (!players.isEmpty()) {
            g.waitVblank();
            double seconds = g.seconds() - start;
            players.forEach(player -> player.advanceTo(seconds, g));
        }
    }
}
