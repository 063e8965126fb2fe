package flyback.firmware.pictures;

import flyback.firmware.files.Bytes;
import flyback.machine.video.LookupTable;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the two forms that Deluxe Paint wrote: ILBM, in bit planes, and PBM, in bytes. */
final class IffFile {
    /** A range's rate counts steps in this many seconds: 16384 is 60 a second. */
    private static final double RATE_SECONDS = 16384 / 60.0;

    /** Deluxe Paint wrote this rate, or 0, for a range that stands still. */
    private static final int STILL_RATE = 36;

    private static final int HOLD_AND_MODIFY = 0x800;
    private static final int HALF_BRITE = 0x80;

    private record Header(int width, int height, int planes, boolean maskPlane, boolean packed) {}

    private IffFile() {}

    static boolean recognises(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1).equals("FORM");
    }

    static Artwork read(Bytes in) {
        in.take(8);
        String form = tag(in);
        if (!form.equals("ILBM") && !form.equals("PBM ")) {
            throw in.refusal("this IFF file is of the form '" + form + "', and only ILBM and PBM are pictures");
        }
        Header header = null;
        int[] palette = new int[LookupTable.ENTRIES];
        List<Artwork.Cycle> cycles = new ArrayList<>();
        long amigaMode = 0;
        Bytes body = null;
        while (body == null || in.remaining() >= 8) {
            String tag = tag(in);
            long size = in.u32();
            if (body != null && size > in.remaining()) {
                break; // Copies were often padded out with whatever lay on the disk.
            }
            Bytes chunk = in.part("the " + tag + " chunk", size);
            in.take(Math.min(size % 2, in.remaining()));
            switch (tag) {
                case "BMHD" -> header = header(chunk);
                case "CMAP" -> Arrays.setAll(palette, index -> chunk.remaining() >= 3 ? chunk.rgb() : 0);
                case "CAMG" -> amigaMode = chunk.u32();
                case "CRNG" ->
                    cycle(chunk)
                            .filter(unused -> cycles.size() < LookupTable.ENTRIES)
                            .ifPresent(cycles::add);
                case "BODY" -> body = chunk;
                default -> {}
            }
        }
        if (header == null || (amigaMode & HOLD_AND_MODIFY) != 0) {
            throw in.refusal(
                    header == null
                            ? "the picture has no BMHD chunk"
                            : "hold-and-modify pictures do not go through a lookup table; convert it to PNG");
        }
        for (int index = 0; (amigaMode & HALF_BRITE) != 0 && index < 32; index++) {
            palette[32 + index] = palette[index] >> 1 & 0x7F7F7F;
        }
        int colours = 1 << header.planes();
        cycles.removeIf(cycle -> cycle.last() >= colours);
        IndexColorModel model = new IndexColorModel(8, colours, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
        return new Artwork(pixels(body, header, form.equals("ILBM"), model), List.copyOf(cycles));
    }

    private static String tag(Bytes in) {
        return new String(in.take(4), StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", "?");
    }

    private static Header header(Bytes in) {
        int width = in.u16();
        int height = in.u16();
        in.take(4);
        int planes = in.u8();
        int masking = in.u8();
        int compression = in.u8();
        if (width < 1 || height < 1 || Math.max(width, height) > ImageFiles.LARGEST_SIDE) {
            throw in.refusal("the image is " + width + " x " + height + ", and the limit is " + ImageFiles.LARGEST_SIDE
                    + " each way");
        }
        if (planes < 1 || planes > 8 || compression > 1) {
            throw in.refusal("it has " + planes + " planes and compression " + compression
                    + "; 1 to 8 planes can be read, plain or in ByteRun1");
        }
        return new Header(width, height, planes, masking == 1, compression == 1);
    }

    private static Optional<Artwork.Cycle> cycle(Bytes in) {
        in.take(2);
        int rate = (short) in.u16();
        boolean reversed = (in.u16() & 2) != 0;
        Artwork.Cycle cycle = new Artwork.Cycle(in.u8(), in.u8(), rate / RATE_SECONDS, reversed);
        return Optional.of(cycle).filter(range -> rate > STILL_RATE && range.first() < range.last());
    }

    private static BufferedImage pixels(Bytes body, Header header, boolean planar, IndexColorModel model) {
        int width = header.width();
        int planeBytes = planar ? (width + 15) / 16 * 2 : width + width % 2;
        byte[] row = new byte[planar ? planeBytes * (header.planes() + (header.maskPlane() ? 1 : 0)) : planeBytes];
        BufferedImage image = new BufferedImage(width, header.height(), BufferedImage.TYPE_BYTE_INDEXED, model);
        int[] values = new int[width];
        for (int y = 0; y < header.height(); y++) {
            unpack(body, row, header.packed());
            for (int x = 0; x < width; x++) {
                values[x] = planar ? 0 : row[x] & (model.getMapSize() - 1);
                for (int plane = 0; planar && plane < header.planes(); plane++) {
                    values[x] |= (row[plane * planeBytes + x / 8] >> (7 - x % 8) & 1) << plane;
                }
            }
            image.getRaster().setPixels(0, y, width, 1, values);
        }
        return image;
    }

    /** In ByteRun1, n from 0 up is followed by n + 1 bytes, and n below 0 by a byte to be repeated 1 - n times. */
    private static void unpack(Bytes body, byte[] row, boolean packed) {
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
