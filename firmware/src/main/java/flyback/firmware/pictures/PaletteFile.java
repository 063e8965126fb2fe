package flyback.firmware.pictures;

import flyback.firmware.files.BadInput;
import flyback.firmware.files.Bytes;
import flyback.firmware.files.InputFiles;
import flyback.firmware.files.Line;
import flyback.firmware.files.TextFile;
import flyback.machine.memory.Rgb;
import flyback.machine.video.LookupTable;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads GIMP, JASC, hex and Adobe palettes. */
public final class PaletteFile {
    private static final Pattern COMMENT = Pattern.compile(";|//|#(?!\\p{XDigit}{6}\\s*$)");
    private static final int ACT_BYTES = 3 * LookupTable.ENTRIES;

    private PaletteFile() {}

    public static List<Integer> read(Path file) {
        return read(file.toString(), InputFiles.read(file));
    }

    /** Only an Adobe table is known by its extension, as it has no header. */
    public static List<Integer> read(String name, byte[] bytes) {
        List<Integer> colours = InputFiles.extension(name).equals("act")
                ? adobe(new Bytes(name, bytes, ByteOrder.BIG_ENDIAN))
                : text(TextFile.decode(name, bytes));
        if (colours.isEmpty() || colours.size() > LookupTable.ENTRIES) {
            throw new BadInput(name + ": a palette has from 1 to " + LookupTable.ENTRIES + " colours, and this has "
                    + (colours.isEmpty() ? "none" : "more"));
        }
        return colours;
    }

    private static List<Integer> adobe(Bytes in) {
        if (in.remaining() != ACT_BYTES && in.remaining() != ACT_BYTES + 4) {
            throw in.refusal("an Adobe colour table has " + ACT_BYTES + " or " + (ACT_BYTES + 4)
                    + " bytes, and this has " + in.remaining());
        }
        List<Integer> colours =
                Stream.generate(in::rgb).limit(LookupTable.ENTRIES).toList();
        int count = in.remaining() == 0 ? 0 : in.u16();
        return count == 0 || count > colours.size() ? colours : colours.subList(0, count);
    }

    private static List<Integer> text(TextFile file) {
        List<Line> lines =
                Line.spaced(file, COMMENT).limit(4L * LookupTable.ENTRIES).toList();
        String header = lines.isEmpty() ? "" : lines.get(0).keyword();
        if (header.equals("gimp")) {
            return lines.stream()
                    .skip(1)
                    .filter(line -> !line.keyword().matches("(name|columns|channels):.*|#.*"))
                    .map(PaletteFile::triple)
                    .toList();
        }
        if (!header.equals("jasc-pal")) {
            return lines.stream().map(PaletteFile::hex).toList();
        }
        int count = lines.size() < 3 ? 0 : lines.get(2).whole(0, "the number of colours", 1, LookupTable.ENTRIES);
        if (lines.size() < 3 + count) {
            throw new BadInput(
                    file.name() + ": the palette is cut off after " + Math.max(0, lines.size() - 3) + " colours");
        }
        return lines.subList(3, 3 + count).stream().map(PaletteFile::triple).toList();
    }

    private static int triple(Line line) {
        return Rgb.of(line.whole(0, "red", 0, 255), line.whole(1, "green", 0, 255), line.whole(2, "blue", 0, 255));
    }

    private static int hex(Line line) {
        if (!line.keyword().matches("#?\\p{XDigit}{6}")) {
            throw line.error(
                    0,
                    "this is not a colour as RRGGBB, and the file does not begin with 'GIMP"
                            + " Palette' or 'JASC-PAL'");
        }
        return Integer.parseInt(line.keyword().replace("#", ""), 16);
    }
}
