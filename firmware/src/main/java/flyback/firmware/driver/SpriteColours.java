package flyback.firmware.driver;

import flyback.formats.pictures.Quantizer;
import flyback.graphics.Sprite;
import flyback.hardware.VideoRegister;
import flyback.machine.cpu.Cpu;
import flyback.machine.memory.Depth;
import flyback.machine.processor.isa.Kind;
import flyback.machine.processor.isa.Opcode;
import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shares the lookup table between a program and its sprites. It hears everything that the program does with the table
 * or with a pixel value, and gives sprites only the entries that the program has not used, from the top down. If the
 * program uses one of those later, it gets it back.
 *
 * <p>The table is not read until a first sprite needs it, so a program without sprites pays no emulated time.
 */
final class SpriteColours {
    private enum Owner {
        NOBODY,
        PROGRAM,
        /** A picture that was presented, until the program next clears the page. */
        PRESENTED,
        SPRITES
    }

    private static final int ENTRIES = 256;

    /** The most colours given to {@code colorRgb} that are remembered until the table has been read. */
    private static final int MOST_REMEMBERED = 4096;

    /** By opcode: a mask of the operands that are pixel values. */
    private static final int[] VALUE_OPERANDS = Arrays.stream(Opcode.values())
            .mapToInt(opcode -> opcode.places(kind -> kind == Kind.PIXEL_VALUE || kind == Kind.VALUE_OR_NONE))
            .toArray();

    private final Cpu cpu;
    private final FifoWriter fifo;

    /** Takes this class's own writes to the table, and does not tell it of them. */
    private final CommandSink out;

    private final Owner[] owners = new Owner[ENTRIES];

    /** Whether the program has read each entry. What it then writes there is a fade, and no claim on the entry. */
    private final boolean[] read = new boolean[ENTRIES];

    /** The table as it is, and as it would be without sprites. Both are unknown until {@link #learn}. */
    private final int[] table = new int[ENTRIES];

    private final int[] withoutSprites = new int[ENTRIES];
    private final Map<Integer, Integer> spriteEntries = new HashMap<>();
    private final Set<Integer> remembered = new HashSet<>();
    private Depth depth;
    private boolean known;
    private boolean presenting;
    private boolean anyPresented;
    private int version;

    SpriteColours(Cpu cpu, FifoWriter fifo) {
        this.cpu = cpu;
        this.fifo = fifo;
        out = fifo::sendUnheard;
        depth = cpu.limits().depth();
        reset();
    }

    /** A number that changes whenever the values that {@link #valuesFor} has given stop being right. */
    int version() {
        followDepth();
        return version;
    }

    /** Reads the table over the bus, unless it is known. This takes time, so it cannot be inside a call. */
    void learn() {
        followDepth();
        if (known || depth.direct()) {
            return;
        }
        fifo.flush();
        cpu.finish();
        followDepth();
        int[] entries = IntStream.range(0, depth.direct() ? 0 : size())
                .map(cpu::readTable)
                .toArray();
        // An interrupt handler may have drawn a sprite meanwhile.
        if (!known) {
            System.arraycopy(entries, 0, table, 0, entries.length);
            System.arraycopy(entries, 0, withoutSprites, 0, entries.length);
            known = true;
            remembered.forEach(this::matched);
            remembered.clear();
        }
    }

    /** Says whether the instructions that follow are those of a {@code present}. */
    void presenting(boolean on) {
        presenting = on;
    }

    /** Hears one of the program's instructions, just before it is sent. */
    void sending(Opcode opcode, int[] operands, int[] tail) {
        followDepth();
        if (depth.direct()) {
            return;
        }
        switch (opcode) {
            case CLEAR, CLEAR_TO -> releasePresented();
            case LUT -> written(operands[0], operands[1]);
            case LIST_LUT -> used(operands[0]);
            case COLOR_RGB -> matched(operands[0]);
            case RAMP -> IntStream.range(0, Math.min(ENTRIES, operands[1])).forEach(i -> used(operands[0] + i));
            case VIDEO, LIST_VIDEO -> used(operands[0] == VideoRegister.KEY.ordinal() ? operands[1] : -1);
            default -> {}
        }
        for (int places = VALUE_OPERANDS[opcode.ordinal()]; places != 0; places &= places - 1) {
            used(operands[Integer.numberOfTrailingZeros(places)]);
        }
        if (tail.length > 0 && opcode.tail().orElse(null) == Kind.VALUES) {
            used(tail);
        }
    }

    /** The program is about to store these pixel values. It must be inside a call. */
    void used(int[] values) {
        followDepth();
        for (int value : values) {
            used(value);
        }
    }

    /** Reads an entry over the bus, for the program. */
    int readEntry(int index) {
        int rgb = cpu.readTable(index);
        followDepth();
        read[index] = true;
        return rgb;
    }

    /** Writes an entry over the bus, for the program. */
    void writeEntry(int index, int rgb) {
        followDepth();
        if (isEntry(index) && owners[index] == Owner.SPRITES && !read[index]) {
            // The sprite's own write may still be in the FIFO, and must not land on top of this one.
            fifo.flush();
            cpu.finish();
        }
        written(index, rgb);
        cpu.writeTable(index, rgb);
    }

    /**
     * The pixel value for each of a sprite's pixels, from its top row, with {@link Sprite#TRANSPARENT} left as it is.
     * New colours are written to the table, so this must be inside a call.
     */
    int[] valuesFor(Sprite sprite) {
        int width = sprite.width();
        int[] pixels = new int[width * sprite.height()];
        Arrays.setAll(pixels, i -> sprite.rgb(i % width, sprite.height() - 1 - i / width));
        Map<Integer, Integer> entries = depth.direct() ? Map.of() : entriesFor(pixels);
        return Arrays.stream(pixels)
                .map(rgb -> rgb != Sprite.TRANSPARENT && depth.direct()
                        ? depth.valueOf(rgb)
                        : entries.getOrDefault(rgb, Sprite.TRANSPARENT))
                .toArray();
    }

    private Map<Integer, Integer> entriesFor(int[] pixels) {
        int[] colours = Arrays.stream(pixels)
                .filter(rgb -> rgb != Sprite.TRANSPARENT)
                .distinct()
                .toArray();
        int[] wanted = Arrays.stream(colours)
                .filter(rgb -> !spriteEntries.containsKey(rgb))
                .toArray();
        int free = (int) IntStream.range(0, size())
                .filter(i -> owners[i] == Owner.NOBODY)
                .count();
        if (wanted.length > free) {
            wanted = fewer(pixels, wanted, free);
        }
        Arrays.stream(wanted).forEach(this::allocate);
        Map<Integer, Integer> entries = new HashMap<>();
        for (int rgb : colours) {
            Integer own = spriteEntries.get(rgb);
            int entry = own != null ? own : Rgb.nearest(rgb, table, size());
            if (own == null && table[entry] != rgb) {
                cpu.note(
                        "the sprites have more colours than the lookup table has free entries, so the rest are drawn in"
                                + " the nearest; use fewer colours, or a greater depth than " + depth);
            }
            owners[entry] = owners[entry] == Owner.NOBODY ? Owner.PROGRAM : owners[entry];
            entries.put(rgb, entry);
        }
        return entries;
    }

    /** Chooses the colours to add when not all can be. Those that the program has put in the table need no entry. */
    private int[] fewer(int[] pixels, int[] wanted, int free) {
        Set<Integer> missing = Arrays.stream(wanted).boxed().collect(Collectors.toCollection(LinkedHashSet::new));
        IntStream.range(0, size()).filter(i -> owners[i] != Owner.NOBODY).forEach(i -> missing.remove(table[i]));
        // A photograph can never be exact, so it leaves a quarter of the room to the sprites that come after it.
        int room = missing.size() > ENTRIES ? free - free / 4 : free;
        if (missing.size() <= room || room == 0) {
            return missing.stream().limit(room).mapToInt(Integer::intValue).toArray();
        }
        int[] sample = Arrays.stream(pixels).filter(missing::contains).toArray();
        Picture picture = new Picture(sample.length, 1);
        System.arraycopy(sample, 0, picture.pixels(), 0, sample.length);
        return Quantizer.reduce(picture, room, Quantizer.Dither.NONE).palette().stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Gives a colour the highest free entry, unless it has one or none is free. */
    private void allocate(int rgb) {
        for (int entry = size() - 1; entry >= 0 && !spriteEntries.containsKey(rgb); entry--) {
            if (owners[entry] == Owner.NOBODY) {
                owners[entry] = Owner.SPRITES;
                read[entry] = false;
                table[entry] = rgb;
                spriteEntries.put(rgb, entry);
                out.send(Opcode.LUT, entry, rgb);
            }
        }
    }

    /**
     * The processor is to find the entry nearest to a colour. The one that it would have found is kept in the table.
     */
    private void matched(int rgb) {
        if (!known) {
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.add(rgb);
            }
            return;
        }
        int entry = Rgb.nearest(rgb, withoutSprites, size());
        if (owners[entry] == Owner.SPRITES) {
            allocate(withoutSprites[entry]);
        }
        int found = Rgb.nearest(rgb, table, size());
        if (owners[found] != Owner.SPRITES) {
            used(found);
        }
    }

    private void written(int index, int rgb) {
        if (isEntry(index)) {
            if (!read[index] || presenting) {
                claim(index);
            }
            table[index] = rgb;
            withoutSprites[index] = owners[index] == Owner.SPRITES ? withoutSprites[index] : rgb;
        }
    }

    private void used(int value) {
        if (isEntry(value) && owners[value] != Owner.PROGRAM) {
            if (owners[value] == Owner.SPRITES) {
                table[value] = withoutSprites[value];
                out.send(Opcode.LUT, value, table[value]);
            }
            claim(value);
        }
    }

    private void claim(int entry) {
        if (owners[entry] == Owner.SPRITES) {
            spriteEntries.values().remove(entry);
            version++;
            if (!presenting) {
                cpu.note("the program has taken back an entry of the lookup table that sprites were using, so they"
                        + " are in the wrong colour until they are drawn again;"
                        + " set the program's own entries before the first sprite");
            }
        }
        if (owners[entry] != Owner.PROGRAM) {
            owners[entry] = presenting ? Owner.PRESENTED : Owner.PROGRAM;
            anyPresented |= presenting;
        }
    }

    private void releasePresented() {
        if (anyPresented && !presenting) {
            Arrays.setAll(owners, i -> owners[i] == Owner.PRESENTED ? Owner.NOBODY : owners[i]);
            anyPresented = false;
            version++;
        }
    }

    /** A new depth brings a new table. */
    private void followDepth() {
        if (depth != cpu.limits().depth()) {
            depth = cpu.limits().depth();
            reset();
        }
    }

    /** A program uses two values without naming them: that of a clear page, and the drawing value at reset. */
    private void reset() {
        Arrays.fill(owners, Owner.NOBODY);
        Arrays.fill(read, false);
        owners[0] = Owner.PROGRAM;
        owners[Math.min(7, depth.maxValue())] = Owner.PROGRAM;
        spriteEntries.clear();
        remembered.clear();
        known = false;
        version++;
    }

    private boolean isEntry(int value) {
        return !depth.direct() && value >= 0 && value < size();
    }

    private int size() {
        return depth.maxValue() + 1;
    }
}
