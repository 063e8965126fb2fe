package flyback.graphics;

import flyback.formats.files.AssetPath;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.PaletteFile;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads pictures and palettes. A file that is not in the working folder is looked for beside the program, or in its
 * jar. One that cannot be read stops the program, with its name and the cause.
 */
public final class Assets {
    private Assets() {}

    /**
     * Reads a PNG, GIF, BMP, JPEG, TIFF, PCX or IFF (ILBM or PBM) file, and applies its Exif orientation. The file is
     * looked for in the working folder, and then beside the program or in its jar. An indexed picture keeps its indices
     * and its palette. If the pixels are not square, {@link Graphics#present(BufferedImage)} allows for their shape.
     */
    public static BufferedImage picture(Path file) {
        return AssetPath.read(file, Artwork::read).imageWithAspect();
    }

    /** Reads a GIMP, JASC, Paint.NET, hex, Adobe, RIFF or raw palette, or the colours of a picture, as 0xRRGGBB. */
    public static int[] palette(Path file) {
        return AssetPath.<List<Integer>>read(file, PaletteFile::read).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
