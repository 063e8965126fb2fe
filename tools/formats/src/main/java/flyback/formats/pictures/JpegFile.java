package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.Bytes;
import java.awt.image.BufferedImage;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import javax.imageio.ImageReader;

/** Reads a JPEG. TwelveMonkeys decodes the pixels, because the JDK alone gets the colours of CMYK wrong. */
final class JpegFile {
    // Markers, from table B.1 of ITU-T T.81. Each follows a byte of 0xFF.
    private static final int FIRST_SEGMENT = 0xC0;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int APP0 = 0xE0;
    private static final int APP1 = 0xE1;
    private static final int APP2 = 0xE2;
    private static final int PREFIX = 0xFF;

    /** Matches the warnings that libjpeg gives when it carries on after losing part of the picture. */
    private static final Pattern LOSS = Pattern.compile("(?i)premature end|bad huffman|instead of RST|truncated");

    /**
     * The prefix of libjpeg's other warnings of damage. Any remaining ones concern colour profiles, and are dropped.
     */
    private static final String CORRUPTION = "Corrupt JPEG data";

    private OptionalDouble aspect = OptionalDouble.empty();
    private Exif exif = Exif.NONE;

    /** Cameras append previews and gain maps as further JPEGs, and list them in a Multi-Picture Format segment. */
    private boolean multiPicture;

    private JpegFile() {}

    static Artwork read(String name, byte[] bytes) {
        JpegFile file = new JpegFile();
        OptionalInt end = file.readSegments(new Bytes(name, bytes, ByteOrder.BIG_ENDIAN));
        List<String> notices = new ArrayList<>();
        if (end.isEmpty()) {
            notices.add("the file has no end-of-image marker, so it may be cut off, but no rows are missing");
        } else if (file.multiPicture) {
            notices.addAll(TrailingData.notices(bytes, end.getAsInt()));
        } else {
            notices.addAll(TrailingData.check(name, bytes, end.getAsInt()));
        }
        List<String> warnings = new ArrayList<>();
        ImageReader reader = ImageFiles.open(end.isPresent() ? bytes : withEndMarker(bytes), "jpeg");
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image;
        try {
            image = ImageFiles.read(name, reader, 0);
        } finally {
            reader.dispose();
        }
        for (String warning : warnings) {
            if (LOSS.matcher(warning).find()) {
                throw new BadInput(name + ": the image is cut off or damaged (" + warning + ")");
            }
            if (warning.startsWith(CORRUPTION)) {
                notices.add("the picture may be damaged (" + warning + ")");
            }
        }
        return file.exif.upright(image, file.aspect).withNotices(notices);
    }

    /** With the marker in place, the decoder warns of a premature end only if it lacks data that it needs. */
    private static byte[] withEndMarker(byte[] bytes) {
        byte[] ended = Arrays.copyOf(bytes, bytes.length + 2);
        ended[bytes.length] = (byte) PREFIX;
        ended[bytes.length + 1] = (byte) END_OF_IMAGE;
        return ended;
    }

    /** Returns the offset after the end marker, if any. Compressed data holds no marker that starts a segment. */
    private OptionalInt readSegments(Bytes in) {
        int previous = 0;
        while (in.remaining() > 0) {
            int next = in.u8();
            if (previous == PREFIX && next == END_OF_IMAGE) {
                return OptionalInt.of(in.position());
            }
            boolean hasNoSegment =
                    next < FIRST_SEGMENT || (next >= FIRST_RESTART && next <= START_OF_IMAGE) || next == PREFIX;
            if (previous == PREFIX && !hasNoSegment) {
                readSegment(next, in.part("a segment", Math.max(0, in.u16() - Short.BYTES)));
            }
            previous = next;
        }
        return OptionalInt.empty();
    }

    private void readSegment(int marker, Bytes segment) {
        if (marker == APP0 && segment.skipIf("JFIF\0") && segment.remaining() >= 7) {
            // The version and the unit come before the two densities.
            segment.skip(3);
            aspect = Artwork.aspect(1.0 / segment.u16(), 1.0 / segment.u16());
        } else if (marker == APP1 && exif.equals(Exif.NONE) && segment.skipIf("Exif\0\0")) {
            exif = Exif.read(segment.take(segment.remaining()));
        } else if (marker == APP2 && segment.skipIf("MPF\0")) {
            multiPicture = true;
        }
    }
}
