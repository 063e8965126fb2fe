package flyback.firmware.pictures;

import flyback.firmware.files.Bytes;
import java.awt.image.BufferedImage;
import java.nio.ByteOrder;
import java.util.List;
import javax.imageio.ImageReader;

/** A picture from a file, and the ranges of its palette that cycle. */
public record Artwork(BufferedImage image, List<Cycle> cycles) {
    /** The colours from one entry to another move up by one, or down, so many times a second. */
    public record Cycle(int first, int last, double stepsASecond, boolean reversed) {}

    public static Artwork read(String name, byte[] bytes) {
        if (IffFile.recognises(bytes)) {
            return IffFile.read(new Bytes(name, bytes, ByteOrder.BIG_ENDIAN));
        }
        ImageReader reader = ImageFiles.open(name, bytes);
        try {
            return new Artwork(ImageFiles.read(name, reader, 0), List.of());
        } finally {
            reader.dispose();
        }
    }
}
