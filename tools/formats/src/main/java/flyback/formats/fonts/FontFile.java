package flyback.formats.fonts;

import flyback.formats.files.BadInput;
import flyback.formats.files.Bytes;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.machine.drawing.Fonts;
import flyback.machine.drawing.geometry.StrokeFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Reads a user's font. A BDF or PSF font replaces the bitmap font, and a Hershey font replaces the stroke font. */
public final class FontFile {

    /** The limit on a glyph's width and height, in pixels. A row must fit in a {@code long}. */
    static final int LARGEST_GLYPH = Long.SIZE;

    private FontFile() {}

    /** The built-in fonts, with one of them replaced by the font in a file. */
    public static Fonts read(Path file, Fonts builtIn) {
        return read(file.toString(), InputFiles.read(file), builtIn);
    }

    /** Reads a font from its bytes, which may be gzipped. A Hershey font is recognised by a name with {@code .jhf}. */
    public static Fonts read(String name, byte[] stored, Fonts builtIn) {
        boolean zipped = stored.length > 2 && stored[0] == 0x1F && stored[1] == (byte) 0x8B;
        byte[] bytes = zipped ? unzip(name, stored) : stored;
        if (PsfFont.recognises(bytes)) {
            return new Fonts(PsfFont.read(new Bytes(name, bytes, ByteOrder.LITTLE_ENDIAN)), builtIn.strokeSource());
        }
        TextFile text = TextFile.decode(name, bytes);
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.jhf(\\.gz)?")) {
            StrokeFont strokes = HersheyFont.read(text);
            return new Fonts(builtIn.bitmap(), () -> strokes);
        }
        return new Fonts(BdfFont.read(text), builtIn.strokeSource());
    }

    /** Converts a row whose leftmost pixel is the top bit of the first byte to one whose leftmost pixel is bit 0. */
    static long row(byte[] bytes, int width) {
        long row = 0;
        for (int x = 0; x < Math.min(width, Byte.SIZE * bytes.length); x++) {
            row |= (bytes[x / 8] >> (7 - x % 8) & 1L) << x;
        }
        return row;
    }

    private static byte[] unzip(String name, byte[] bytes) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return InputFiles.read(name, in);
        } catch (IOException damaged) {
            throw new BadInput(name + ": the gzip file is cut off or damaged", damaged);
        }
    }
}
