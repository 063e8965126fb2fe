package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import flyback.signal.picture.Size;
import java.util.Arrays;

/**
 * An IFF picture's BMHD chunk, which says how to unpack its BODY.
 *
 * @param maskPlane whether each row has an extra mask plane, which is ignored
 * @param packed whether the rows are compressed with ByteRun1
 * @param fullPalette whether the header declares that the palette has 8 bits per channel
 * @param pixel a pixel's width and height as a ratio; zeros if the file does not say
 */
record IffBitmap(Size size, int planes, boolean maskPlane, boolean packed, boolean fullPalette, Size pixel) {
    private static final int MASK_PLANE = 1;
    private static final int BYTE_RUN_1 = 1;

    /** BMHDF_CMAPOK, in the byte that was once padding. */
    private static final int FULL_PALETTE = 0x80;

    static IffBitmap read(String name, Bytes in) {
        int width = in.u16();
        int height = in.u16();
        ImageFiles.checkSize(name, width, height);
        in.skip(4);
        int planes = in.u8();
        int masking = in.u8();
        int compression = in.u8();
        int flags = in.u8();
        in.skip(2);
        if (planes < 1 || (planes > 8 && planes != 24 && planes != 32) || compression > BYTE_RUN_1) {
            throw in.refusal("it has " + planes + " planes and compression " + compression
                    + "; 1 to 8, 24 or 32 planes can be read, plain or in ByteRun1");
        }
        return new IffBitmap(
                new Size(width, height),
                planes,
                masking == MASK_PLANE,
                compression == BYTE_RUN_1,
                (flags & FULL_PALETTE) != 0,
                new Size(in.u8(), in.u8()));
    }

    /**
     * The value of each pixel, top row first. Plane 0 is its lowest bit.
     *
     * @param planar true for ILBM's bit planes, and false for PBM's byte for each pixel
     */
    int[] values(Bytes body, boolean planar) {
        if (!planar && planes > Byte.SIZE) {
            throw body.refusal("a PBM picture has up to 8 planes, and this has " + planes);
        }
        int width = size.width();
        int planeBytes = planar ? (width + 15) / 16 * 2 : width + width % 2;
        byte[] row = new byte[planar ? planeBytes * (planes + (maskPlane ? 1 : 0)) : planeBytes];
        int[] values = new int[width * size.height()];
        for (int y = 0; y < size.height(); y++) {
            unpack(body, row);
            for (int x = 0; x < width; x++) {
                int value = planar ? 0 : row[x] & ((1 << planes) - 1);
                for (int plane = 0; planar && plane < planes; plane++) {
                    value |= (row[plane * planeBytes + x / 8] >> (7 - x % 8) & 1) << plane;
                }
                values[y * width + x] = value;
            }
        }
        return values;
    }

    /**
     * Reads one row. In ByteRun1, a code n from 0 up precedes n + 1 literal bytes, -128 is skipped, and any other
     * negative n precedes a byte to be repeated 1 - n times.
     */
    private void unpack(Bytes body, byte[] row) {
        for (int at = 0; at < row.length; ) {
            int code = packed ? (byte) body.u8() : row.length - 1;
            int count = code == Byte.MIN_VALUE ? 0 : Math.abs(code) + 1;
            if (at + count > row.length) {
                throw body.refusal("it is damaged: a run goes past the end of its row");
            }
            if (code >= 0) {
                System.arraycopy(body.take(count), 0, row, at, count);
            } else if (count > 0) {
                Arrays.fill(row, at, at + count, (byte) body.u8());
            }
            at += count;
        }
    }
}
