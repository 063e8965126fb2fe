package flyback.firmware.fonts;

import flyback.formats.files.InputFiles;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import flyback.machine.drawing.scanconversion.BitmapFont;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The fonts that are built in. Each covers Latin-1; its accented letters are put together from letters and marks. */
public final class RomFonts {
    public static final BitmapFont BITMAP = BitmapSheet.read(lines("bitmap.txt"));

    public static final Fonts FONTS = new Fonts(BITMAP, RomFonts::stroke);

    private RomFonts() {}

    /** Read on first use, since most raster programs never need it. */
    public static StrokeFont stroke() {
        return Lazy.STROKE;
    }

    private static final class Lazy {
        static final StrokeFont STROKE = StrokeSheet.read(lines("stroke.txt"));
    }

    private static List<String> lines(String name) {
        return new String(InputFiles.resource(RomFonts.class, name), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
