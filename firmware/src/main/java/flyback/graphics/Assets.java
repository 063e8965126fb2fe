package flyback.graphics;

import flyback.firmware.files.InputFiles;
import flyback.firmware.pictures.Artwork;
import flyback.firmware.pictures.PaletteFile;
import java.awt.image.BufferedImage;
import java.nio.file.Path;

/** Reads pictures and palettes. A file that cannot be read stops the program, with its name and the cause. */
public final class Assets {
    private Assets() {}

    /** Reads a PNG, GIF, BMP, JPEG, IFF ILBM or PBM file. An indexed one keeps its indices and its palette. */
    public static BufferedImage picture(Path file) {
        return Artwork.read(file.toString(), InputFiles.read(file)).image();
    }

    /** Reads a GIMP, JASC, hex or Adobe palette, as 0xRRGGBB. */
    public static int[] palette(Path file) {
        return PaletteFile.read(file).stream().mapToInt(Integer::intValue).toArray();
    }
}
