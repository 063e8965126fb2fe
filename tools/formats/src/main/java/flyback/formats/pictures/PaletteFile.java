package flyback.formats.pictures;

import flyback.formats.files.BadInput;
import flyback.formats.files.Bytes;
import flyback.formats.files.FileFormat;
import flyback.formats.files.InputFiles;
import flyback.formats.files.TextFile;
import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Rgb;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a palette in any format, as a list of 0xRRGGBB. */
public final class PaletteFile {
    /** The list of formats that ends the error message for a file that is not a palette. */
    static final String FORMATS = "a palette is a GIMP .gpl, JASC or RIFF .pal, Paint.NET .txt, Adobe .act, a list of"
            + " RRGGBB, a raw table of 768 bytes, or a picture";

    private static final int TABLE_BYTES = 3 * LookupTable.ENTRIES;

    /** An Adobe table may end with a count of its colours and a transparent index, in two bytes each. */
    private static final int ADOBE_BYTES = TABLE_BYTES + 4;

    /** The sizes in bytes of raw tables of 16 and 64 colours. Such a file is accepted only if it is named .pal. */
    private static final Set<Integer> SHORT_TABLES = Set.of(3 * 16, 3 * 64);

    private static final int VGA_BITS = 6;

    private PaletteFile() {}

    public static List<Integer> read(Path file) {
        return read(file.toString(), InputFiles.read(file));
    }

    /**
     * Reads 1 to 256 colours. Adobe and raw tables have no header, so they are recognised by length and name; other
     * formats are recognised by content.
     *
     * @throws BadInput if the bytes are not such a palette
     */
    public static List<Integer> read(String name, byte[] bytes) {
        List<Integer> colours = colours(name, bytes);
        if (colours.isEmpty() || colours.size() > LookupTable.ENTRIES) {
            throw new BadInput(name + ": a palette has from 1 to " + LookupTable.ENTRIES + " colours, and this has "
                    + (colours.isEmpty() ? "none" : "more"));
        }
        return colours;
    }

    private static List<Integer> colours(String name, byte[] bytes) {
        String extension = InputFiles.extension(name);
        Optional<FileFormat> format = FileFormat.of(bytes);
        Bytes in = new Bytes(name, bytes, ByteOrder.BIG_ENDIAN);
        boolean adobeLength = bytes.length >= TABLE_BYTES && bytes.length <= ADOBE_BYTES;
        if (extension.equals("act") && adobeLength) {
            return adobe(in);
        }
        if (format.equals(Optional.of(FileFormat.RIFF_PALETTE))) {
            return riff(new Bytes(name, bytes, ByteOrder.LITTLE_ENDIAN));
        }
        if (format.filter(FileFormat::isReadablePicture).isPresent()) {
            return PicturePalette.of(Artwork.read(name, bytes).image());
        }
        if (TextFile.isText(bytes)) {
            return TextPalette.read(TextFile.decode(name, bytes));
        }
        if (extension.equals("act")) {
            throw in.refusal("an Adobe colour table has from " + TABLE_BYTES + " to " + ADOBE_BYTES
                    + " bytes, and this has " + bytes.length);
        }
        boolean named = extension.equals("pal");
        if (bytes.length == TABLE_BYTES ? named || format.isEmpty() : named && SHORT_TABLES.contains(bytes.length)) {
            return raw(in, bytes);
        }
        throw in.refusal("this is " + FileFormat.describe(bytes) + "; " + FORMATS);
    }

    private static List<Integer> adobe(Bytes in) {
        List<Integer> colours =
                Stream.generate(in::rgb).limit(LookupTable.ENTRIES).toList();
        int count = in.remaining() == ADOBE_BYTES - TABLE_BYTES ? in.u16() : 0;
        return count == 0 || count > colours.size() ? colours : colours.subList(0, count);
    }

    /** Reads a raw table. If no level is above 63, it is taken to be for the VGA's 6-bit DAC, and is scaled up. */
    private static List<Integer> raw(Bytes in, byte[] bytes) {
        boolean vga = IntStream.range(0, bytes.length).allMatch(i -> (bytes[i] & 0xFF) < 1 << VGA_BITS);
        int bits = vga ? VGA_BITS : Byte.SIZE;
        return Stream.generate(
                        () -> Rgb.of(Rgb.widen(in.u8(), bits), Rgb.widen(in.u8(), bits), Rgb.widen(in.u8(), bits)))
                .limit(bytes.length / 3)
                .toList();
    }

    /** The data chunk is Windows' LOGPALETTE: a version, a count, and a byte of flags after each colour. */
    private static List<Integer> riff(Bytes in) {
        in.skip(12);
        while (!in.tag().equals("data")) {
            long size = in.u32();
            in.skip(size + size % 2);
        }
        // Some programs get the chunk's length wrong, so only the count is used.
        in.skip(Integer.BYTES + Short.BYTES);
        int count = in.u16();
        return Stream.generate(() -> in.part("a colour", 4).rgb()).limit(count).toList();
    }
}
