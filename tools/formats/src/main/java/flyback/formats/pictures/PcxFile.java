package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.awt.image.BufferedImage;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads ZSoft's PCX: 2 to 256 colours, packed or in planes, and direct colour in three or four planes of bytes. */
final class PcxFile {
    private static final int HEADER_BYTES = 128;

    /** A byte with both of these bits set holds a count, for the byte after it. */
    private static final int RUN = 0xC0;

    /** The byte before the palette of 256 colours, which follows the pixels. */
    private static final int PALETTE_MARK = 0x0C;

    private static final int PALETTE_BYTES = 1 + 3 * 256;

    /** The header's versions for Paintbrush 2.5, and for 2.8 without a palette. */
    private static final Set<Integer> VERSIONS_WITHOUT_PALETTE = Set.of(0, 3);

    /** The value of the header's palette type for a picture in greys. */
    private static final int GREYS = 2;

    private static final int[] EGA = {
        0x000000, 0x0000AA, 0x00AA00, 0x00AAAA, 0xAA0000, 0xAA00AA, 0xAA5500, 0xAAAAAA,
        0x555555, 0x5555FF, 0x55FF55, 0x55FFFF, 0xFF5555, 0xFF55FF, 0xFFFF55, 0xFFFFFF
    };

    private static final Size CGA_SCREEN = new Size(320, 200);

    /** The PC's screens whose pixels are not square. Paint programs wrote the screen's size as the resolution. */
    private static final Set<Size> SCREENS =
            Set.of(CGA_SCREEN, new Size(640, 200), new Size(640, 350), new Size(640, 400), new Size(720, 348));

    private final Bytes in;
    private final int version;
    private final boolean packed;
    private final int bits;
    private final Size size;
    private final Size resolution;
    private final int[] headerPalette;
    private final int planes;
    private final int planeBytes;
    private final boolean greys;

    // A run may go on from one row into the next.
    private int runLeft;
    private int runValue;

    private PcxFile(String name, Bytes in) {
        this.in = in;
        Bytes header = in.part("the header", HEADER_BYTES);
        header.skip(1);
        version = header.u8();
        packed = header.u8() == 1;
        bits = header.u8();
        int left = header.u16();
        int top = header.u16();
        int width = header.u16() - left + 1;
        int height = header.u16() - top + 1;
        ImageFiles.checkSize(name, width, height);
        size = new Size(width, height);
        resolution = new Size(header.u16(), header.u16());
        headerPalette = IntStream.generate(header::rgb).limit(EGA.length).toArray();
        header.skip(1);
        planes = header.u8();
        planeBytes = header.u16();
        greys = header.u16() == GREYS;
        if (planes < 1 || planes > 4 || (planes > 1 && bits != 1 && !direct())) {
            throw in.refusal("this PCX picture has " + planes + " planes of " + bits
                    + " bits; one plane can be read, or 2 to 4 planes of 1 bit, or 3 or 4 planes of 8 bits");
        }
        if (planeBytes * Byte.SIZE < width * bits) {
            throw in.refusal("the image is damaged: rows of " + planeBytes + " bytes cannot hold " + width + " pixels");
        }
    }

    static Artwork read(String name, byte[] bytes) {
        Bytes in = new Bytes(name, bytes, ByteOrder.LITTLE_ENDIAN);
        PcxFile file = new PcxFile(name, in);
        int[] values = file.values();
        int width = file.size.width();
        BufferedImage image = file.direct()
                ? ImageFiles.direct(width, values)
                : ImageFiles.indexed(width, values, file.bits == Byte.SIZE ? file.endPalette(bytes) : file.palette());
        return Artwork.still(image, file.aspect()).withNotices(TrailingData.check(name, bytes, in.position()));
    }

    private boolean direct() {
        return bits == Byte.SIZE && planes >= 3;
    }

    /** Each pixel's index, or its colour as 0xRRGGBB. */
    private int[] values() {
        int[] values = new int[size.width() * size.height()];
        int[] row = new int[planeBytes];
        for (int y = 0; y < size.height(); y++) {
            for (int plane = 0; plane < planes; plane++) {
                Arrays.setAll(row, unused -> nextByte());
                int shift = direct() ? Byte.SIZE * (2 - plane) : plane;
                // A fourth plane of bytes is the opacity, which is not kept.
                for (int x = 0; shift >= 0 && x < size.width(); x++) {
                    int sample = row[x * bits / Byte.SIZE] >> (Byte.SIZE - bits - x * bits % Byte.SIZE);
                    values[y * size.width() + x] |= (sample & ((1 << bits) - 1)) << shift;
                }
            }
        }
        return values;
    }

    private int nextByte() {
        while (runLeft == 0) {
            int code = in.u8();
            boolean run = packed && code >= RUN;
            runLeft = run ? code - RUN : 1;
            runValue = run ? in.u8() : code;
        }
        runLeft--;
        return runValue;
    }

    /** The palette of a picture of up to 16 colours. */
    private int[] palette() {
        int colours = 1 << (bits * planes);
        boolean given = !VERSIONS_WITHOUT_PALETTE.contains(version)
                && Arrays.stream(headerPalette, 0, colours).distinct().count() > 1;
        if (colours == 2 && !given) {
            return new int[] {0, Rgb.WHITE};
        }
        if (bits == 2 && size.equals(CGA_SCREEN) && headerPalette[2] == 0 && headerPalette[3] == 0) {
            return cgaPalette();
        }
        return Arrays.copyOf(given ? headerPalette : EGA, colours);
    }

    /**
     * A CGA picture's header holds the adapter's settings in place of colours: the background and the palette choice.
     */
    private int[] cgaPalette() {
        int settings = Rgb.red(headerPalette[1]);
        int cyanSet = settings >> 6 & 1;
        int bright = (settings >> 5 & 1) * 8;
        return new int[] {
            EGA[Rgb.red(headerPalette[0]) >> 4],
            EGA[2 + cyanSet + bright],
            EGA[4 + cyanSet + bright],
            EGA[6 + cyanSet + bright]
        };
    }

    /** The palette of 256 colours. It directly follows the pixels or, after padding, ends the file. */
    private int[] endPalette(byte[] bytes) {
        if (in.remaining() == 0 && greys) {
            return ImageFiles.greyRamp(Byte.SIZE);
        }
        if (in.remaining() > PALETTE_BYTES && bytes[in.position()] != PALETTE_MARK) {
            in.skip(in.remaining() - PALETTE_BYTES);
        }
        if (in.remaining() < PALETTE_BYTES || in.u8() != PALETTE_MARK) {
            throw in.refusal("the image is cut off or damaged: no palette follows its pixels");
        }
        return IntStream.generate(in::rgb).limit(256).toArray();
    }

    /**
     * The pixel aspect ratio. The header's resolution is in dots per inch, unless it is a screen's or the picture's
     * size.
     */
    private OptionalDouble aspect() {
        if (SCREENS.contains(resolution)) {
            return OptionalDouble.of(PictureFit.pixelAspect(resolution));
        }
        if (resolution.equals(size)) {
            return OptionalDouble.empty();
        }
        boolean squareScreen = 3 * resolution.width() == 4 * resolution.height() && resolution.width() >= 320;
        return squareScreen
                ? OptionalDouble.of(1)
                : Artwork.aspect(1.0 / resolution.width(), 1.0 / resolution.height());
    }
}
