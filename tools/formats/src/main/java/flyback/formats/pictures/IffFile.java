package flyback.formats.pictures;

import flyback.formats.files.Bytes;
import flyback.formats.pictures.ColourCycle.Cell;
import flyback.formats.pictures.ColourCycle.Entry;
import flyback.formats.pictures.ColourCycle.Spare;
import flyback.machine.controller.LookupTable;
import flyback.signal.picture.Rgb;
import flyback.signal.picture.Size;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the two forms of IFF picture that Deluxe Paint wrote: ILBM, in bit planes, and PBM, in bytes. */
final class IffFile {
    // The Amiga's view modes, in the low word of the CAMG chunk. The high word names a monitor or is junk.
    private static final int INTERLACE = 0x4;
    private static final int HALF_BRITE = 0x80;
    private static final int HOLD_AND_MODIFY = 0x800;
    private static final int HIGH_RESOLUTION = 0x8000;

    /** The number of colour registers in the first Amigas. In half-brite, values 32 to 63 are these at half level. */
    private static final int REGISTERS = 32;

    /** The pixel shape of NTSC's low resolution, which many programs write whatever the screen was. */
    private static final Size DEFAULT_PIXEL = new Size(10, 11);

    private static final int CHUNK_HEADER_BYTES = 8;

    private final List<ColourCycle> cycles = new ArrayList<>();
    private @Nullable IffBitmap bitmap;
    private @Nullable Bytes body;
    private int[] colourMap = {};
    private OptionalInt viewModes = OptionalInt.empty();

    private IffFile() {}

    static Artwork read(String name, byte[] bytes) {
        Bytes in = new Bytes(name, bytes, ByteOrder.BIG_ENDIAN);
        in.skip(CHUNK_HEADER_BYTES);
        boolean planar = in.tag().equals("ILBM");
        IffFile file = new IffFile();
        int end = file.readChunks(name, in);
        if (file.bitmap == null || file.body == null) {
            throw in.refusal("the picture has no BMHD chunk");
        }
        return file.artwork(file.bitmap, file.bitmap.values(file.body, planar), planar)
                .withNotices(TrailingData.check(name, bytes, end));
    }

    /** Returns the offset of the picture's end. The FORM's own length is often wrong, so it is not used. */
    private int readChunks(String name, Bytes in) {
        while (body == null || in.remaining() >= CHUNK_HEADER_BYTES) {
            int start = in.position();
            String tag = in.tag();
            long size = in.u32();
            if (body != null && (size > in.remaining() || tag.equals("FORM") || !tag.matches("[A-Z(][ -~&&[^?]]+"))) {
                // What follows the picture is not a chunk. Copies were often padded with leftover disk contents.
                return start;
            }
            Bytes chunk = in.part("the " + tag + " chunk", size);
            in.skip(Math.min(size % 2, in.remaining()));
            switch (tag) {
                case "BMHD" -> bitmap = IffBitmap.read(name, chunk);
                case "CMAP" ->
                    colourMap = IntStream.generate(chunk::rgb)
                            .limit(Math.min(size / 3, LookupTable.ENTRIES))
                            .toArray();
                case "CAMG" -> viewModes = OptionalInt.of((int) chunk.u32());
                case "CRNG" -> add(IffRanges.crng(chunk));
                case "CCRT" -> add(IffRanges.ccrt(chunk));
                case "DRNG" -> add(IffRanges.drng(chunk));
                case "SHAM", "CTBL", "PCHG", "BEAM" ->
                    throw chunk.refusal("a palette that changes from line to line cannot be read; convert it to PNG");
                case "BODY" -> body = chunk;
                default -> {}
            }
        }
        return in.position();
    }

    /** Adds a range unless it is a duplicate. A file may give the same range in two forms, for old programs and new. */
    private void add(Optional<ColourCycle> range) {
        range.filter(cycle -> cycles.size() < LookupTable.ENTRIES
                        && cycles.stream().noneMatch(known -> known.cells().equals(cycle.cells())))
                .ifPresent(cycles::add);
    }

    private Artwork artwork(IffBitmap header, int[] values, boolean planar) {
        int planes = header.planes();
        int width = header.size().width();
        if (planes > Byte.SIZE) {
            // The planes come as red, green and blue, so red is the lowest byte. Any opacity is not kept.
            Arrays.setAll(values, i -> Integer.reverseBytes(values[i]) >>> Byte.SIZE);
            return new Artwork(ImageFiles.direct(width, values), aspect(header), List.of(), true, List.of());
        }
        int[] palette = palette(header);
        // The first Amigas had six planes only in these two modes, and early programs wrote no CAMG chunk.
        boolean fewColours = planar && planes == 6 && colourMap.length > 0 && colourMap.length <= REGISTERS;
        if ((has(HOLD_AND_MODIFY) && planes >= 5) || (viewModes.isEmpty() && fewColours && colourMap.length <= 16)) {
            holdAndModify(values, width, palette, planes <= 6 ? 4 : 6);
            return new Artwork(ImageFiles.direct(width, values), aspect(header), List.of(), true, List.of());
        }
        List<ColourCycle> ranges =
                cycles.stream().filter(cycle -> cycle.fits(palette.length)).toList();
        if (fewColours || (has(HALF_BRITE) && planes == 6)) {
            for (int index = 0; index < REGISTERS; index++) {
                palette[REGISTERS + index] = half(palette[index]);
            }
            ranges = ranges.stream()
                    .filter(cycle -> cycle.fits(REGISTERS))
                    .flatMap(cycle -> Stream.of(cycle, half(cycle)))
                    .toList();
        }
        return new Artwork(ImageFiles.indexed(width, values, palette), aspect(header), ranges, false, List.of());
    }

    private boolean has(int viewMode) {
        return (viewModes.orElse(0) & viewMode) != 0;
    }

    /** Programs for the first Amigas stored 4 bits a gun in the high half of each byte, so their white is F0F0F0. */
    private int[] palette(IffBitmap header) {
        if (colourMap.length == 0) {
            return ImageFiles.greyRamp(header.planes());
        }
        int[] palette = Arrays.copyOf(colourMap, 1 << header.planes());
        boolean fourBits = !header.fullPalette() && Arrays.stream(palette).allMatch(rgb -> (rgb & 0x0F0F0F) == 0);
        return Arrays.stream(palette)
                .map(rgb -> fourBits ? rgb | rgb >> 4 : rgb)
                .toArray();
    }

    /**
     * Decodes hold-and-modify (HAM) values to 0xRRGGBB in place. The two bits above the data say whether the data is a
     * palette index, or a new level of blue, red or green for the colour to the left. Each row starts from the border,
     * which is colour 0.
     */
    private static void holdAndModify(int[] values, int width, int[] palette, int dataBits) {
        int[] shifts = {0, 16, 8};
        int rgb = 0;
        for (int i = 0; i < values.length; i++) {
            rgb = i % width == 0 ? palette[0] : rgb;
            int data = values[i] & ((1 << dataBits) - 1);
            int control = values[i] >> dataBits;
            if (control == 0) {
                rgb = palette[data];
            } else {
                int shift = shifts[control - 1];
                // In HAM6 the four data bits are the whole level. In HAM8 the six replace its high bits.
                int level = dataBits == 4 ? Rgb.widen(data, 4) : data << 2 | (rgb >> shift & 3);
                rgb = rgb & ~(0xFF << shift) | level << shift;
            }
            values[i] = rgb;
        }
    }

    private static int half(int rgb) {
        return rgb >> 1 & 0x7F7F7F;
    }

    /** The matching cycle among the half-bright values. */
    private static ColourCycle half(ColourCycle cycle) {
        return new ColourCycle(
                cycle.cells().stream()
                        .<Cell>map(cell -> cell instanceof Entry entry
                                ? new Entry(REGISTERS + entry.index())
                                : new Spare(half(((Spare) cell).rgb())))
                        .toList(),
                cycle.stepsASecond());
    }

    /**
     * The pixel aspect ratio. The header's is used unless it is missing or is an NTSC value (in elevenths), which
     * programs often write by default. In that case a picture the size of an Amiga screen is taken to fill the tube. At
     * other sizes, the view modes correct a missing or 10:11 aspect.
     */
    private OptionalDouble aspect(IffBitmap header) {
        Size pixel = header.pixel();
        OptionalDouble given = Artwork.aspect(pixel.width(), pixel.height());
        if (PictureFit.isAmigaScreen(header.size()) && (given.isEmpty() || pixel.height() == DEFAULT_PIXEL.height())) {
            return OptionalDouble.of(PictureFit.pixelAspect(header.size()));
        }
        if (viewModes.isPresent() && (given.isEmpty() || pixel.equals(DEFAULT_PIXEL))) {
            return OptionalDouble.of(given.orElse(1) * (has(INTERLACE) ? 2 : 1) / (has(HIGH_RESOLUTION) ? 2 : 1));
        }
        return given;
    }
}
