package flyback.firmware.viewers;

import flyback.firmware.pictures.Artwork;
import flyback.firmware.pictures.Quantizer;
import flyback.graphics.DisplayProgram;
import flyback.graphics.Graphics;
import flyback.machine.video.VideoModes;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Shows a picture, and plays its colour cycles through the lookup table. */
public record Slide(Artwork artwork, List<Integer> palette, Quantizer.Dither dither) implements DisplayProgram {
    /** The mode that suits a picture: for an Amiga's screen, its own size; otherwise the least that holds it. */
    public static String modeFor(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        if ((width == 320 || width == 640) && List.of(200, 256, 400, 512).contains(height)) {
            int across = width * 5 / 4;
            int down = height * 5 / 4;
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
        return Stream.of("vga", "svga", "xga")
                .filter(name -> VideoModes.parse(name).width() >= width
                        && VideoModes.parse(name).height() >= height)
                .findFirst()
                .orElse("sxga");
    }

    @Override
    public void run(Graphics g) {
        List<Integer> table = new ArrayList<>(Presenter.present(g, artwork.image(), palette, dither));
        List<Artwork.Cycle> cycles = artwork.cycles().stream()
                .filter(cycle -> cycle.last() < table.size())
                .toList();
        long[] steps = new long[cycles.size()];
        double start = g.seconds();
        while (!cycles.isEmpty()) {
            g.waitVblank();
            double seconds = g.seconds() - start;
            for (int i = 0; i < cycles.size(); i++) {
                Artwork.Cycle cycle = cycles.get(i);
                int due = (int) ((long) (seconds * cycle.stepsASecond()) - steps[i]);
                steps[i] += due;
                Collections.rotate(table.subList(cycle.first(), cycle.last() + 1), cycle.reversed() ? -due : due);
                for (int index = cycle.first(); due > 0 && index <= cycle.last(); index++) {
                    g.lut(index, table.get(index));
                }
            }
        }
    }
}
