package flyback.graphics;

import flyback.formats.files.InputFiles;
import flyback.formats.pictures.Artwork;
import flyback.formats.pictures.PaletteFile;
import java.awt.image.BufferedImage;
import java.nio.file.Path;

/** Reads pictures and palettes. A file that cannot be read stops the program, with its name and the cause. */
public final class Assets {
    private Assets() {}

    /**
     * Reads a PNG, GIF, BMP, JPEG, TIFF, PCX, IFF ILBM or PBM file, and turns it upright. An indexed one keeps its
     * indices and its palette. If its pixels are not square, {@link Graphics#present(BufferedImage)} allows for that.
     */
    public static BufferedImage picture(Path file) {
        return Artwork.read(file.toString(), InputFiles.read(InputFiles.requireNotPipeOrDevice(file)))
                .imageWithAspect();
    }

    /** Reads a GIMP, JASC, Paint.NET, hex, Adobe, RIFF or raw palette, or the colours of a picture, as 0xRRGGBB. */
    public static int[] palette(Path file) {
        return PaletteFile.read(InputFiles.requireNotPipeOrDevice(file)).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
