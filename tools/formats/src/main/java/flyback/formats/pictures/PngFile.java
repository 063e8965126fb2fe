package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import java.nio.ByteOrder;
import java.util.List;
import java.util.OptionalDouble;
import java.util.zip.CRC32;

/** Reads a PNG. The JDK decodes the pixels, but it neither checks the checksums nor says where the file ends. */
final class PngFile {
    private static final int SIGNATURE_BYTES = 8;

    private PngFile() {}

    static Artwork read(String name, byte[] bytes) {
        Bytes in = new Bytes(name, bytes, ByteOrder.BIG_ENDIAN);
        in.skip(SIGNATURE_BYTES);
        OptionalDouble aspect = OptionalDouble.empty();
        Exif exif = Exif.NONE;
        long frames = 1;
        for (String type = ""; !type.equals("IEND"); ) {
            long length = in.u32();
            int start = in.position();
            type = in.tag();
            Bytes chunk = in.part("the " + type + " chunk", length);
            CRC32 checksum = new CRC32();
            checksum.update(bytes, start, in.position() - start);
            // A capital first letter marks a critical chunk. A bad checksum on any other is tolerated.
            if (in.u32() != checksum.getValue() && Character.isUpperCase(type.charAt(0))) {
                throw in.refusal(
                        "the image is damaged: the " + type + " chunk at byte " + start + " fails its checksum");
            }
            switch (type) {
                case "pHYs" -> aspect = Artwork.aspect(1.0 / chunk.u32(), 1.0 / chunk.u32());
                case "eXIf" -> exif = Exif.read(chunk.take(length));
                case "acTL" -> frames = chunk.u32();
                default -> {}
            }
        }
        List<String> trailing = TrailingData.check(name, bytes, in.position());
        return exif.upright(ImageFiles.decode(name, bytes, "png"), aspect)
                .withFrameCountNotice(frames)
                .withNotices(trailing);
    }
}
