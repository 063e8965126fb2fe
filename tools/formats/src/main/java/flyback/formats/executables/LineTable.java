package flyback.formats.executables;

import flyback.formats.files.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads the line number programs of DWARF versions 2 to 5, as section 6.2 of that standard defines them. */
public final class LineTable {
    /**
     * The instructions that came from one line.
     *
     * @param start the address of the first
     * @param end the address after the last. A range is empty if its line's code was merged with the next range's
     * @param file as the compiler was given it. A name in the compiler's working folder has no folder
     * @param line from 1; or 0 if the compiler made the instructions up
     * @param beginsSequence whether it does not follow on from the range before it
     */
    public record Range(int start, int end, String file, int line, boolean beginsSequence) {}

    static final List<String> SECTIONS = List.of(".debug_line", ".debug_line_str", ".debug_str");

    /** The limits on what a file may ask for. Real programs that fit in RAM are far below them. */
    private static final int MOST_RANGES = 500_000;

    private static final int MOST_NAMES = 100_000;
    private static final int LONGEST_NAME = 1024;
    private static final int MOST_NAME_BYTES = 8 << 20;

    /** What a field of a version 5 file entry holds. */
    private static final int PATH = 1;

    private static final int FOLDER_INDEX = 2;

    private final Map<String, byte[]> sections;
    private final List<Range> ranges = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private int names;
    private int nameBytes;

    /** The registers of the state machine. */
    private int address;

    private int file;
    private int line;

    /** The last row of this sequence, whose end is not yet known. */
    private @Nullable Range open;

    private LineTable(Map<String, byte[]> sections) {
        this.sections = sections;
    }

    /** Takes the {@link #SECTIONS} that a file has. Throws {@link BadInput} if they are damaged. */
    static List<Range> read(Map<String, byte[]> sections) {
        LineTable table = new LineTable(sections);
        Bytes all = new Bytes(
                "the line table", sections.getOrDefault(SECTIONS.get(0), new byte[0]), ByteOrder.LITTLE_ENDIAN);
        while (all.remaining() > 0) {
            table.readUnit(all.part("the unit at byte " + all.position(), all.u32()));
        }
        return List.copyOf(table.ranges);
    }

    private void readUnit(Bytes unit) {
        int version = unit.u16();
        if (version < 2 || version > 5) {
            throw unit.refusal("it is DWARF version " + version + ", and only 2 to 5 can be read");
        }
        unit.skip(version == 5 ? 2 : 0);
        Bytes header = unit.part("its header", unit.u32());
        int step = header.u8();
        // Skips the operations in an instruction, which only VLIW needs, and whether a row is a statement.
        header.skip(version >= 4 ? 2 : 1);
        int lineBase = (byte) header.u8();
        int lineRange = header.u8();
        int firstSpecial = header.u8();
        byte[] operandCounts = header.take(firstSpecial - 1);
        if (lineRange == 0) {
            throw header.refusal("its line range is 0");
        }
        readNames(header, version);
        beginSequence();
        while (unit.remaining() > 0) {
            int opcode = unit.u8();
            if (opcode >= firstSpecial) {
                address += (opcode - firstSpecial) / lineRange * step;
                line += lineBase + (opcode - firstSpecial) % lineRange;
                addRow(unit);
                continue;
            }
            switch (opcode) {
                case 0 -> extended(unit.part("an extended opcode", number(unit, false)));
                case 1 -> addRow(unit);
                case 2 -> address += (int) number(unit, false) * step;
                case 3 -> line += (int) number(unit, true);
                case 4 -> file = (int) number(unit, false);
                case 8 -> address += (255 - firstSpecial) / lineRange * step;
                case 9 -> address += unit.u16();
                default -> IntStream.range(0, operandCounts[opcode - 1] & 0xFF).forEach(i -> number(unit, false));
            }
        }
    }

    private void extended(Bytes operation) {
        int opcode = operation.u8();
        if (opcode == 1) {
            closeRow();
            beginSequence();
        } else if (opcode == 2) {
            address = (int) operation.u32();
        }
    }

    private void beginSequence() {
        address = 0;
        file = 1;
        line = 1;
        open = null;
    }

    private void addRow(Bytes unit) {
        if (file < 0 || file >= files.size()) {
            throw unit.refusal("it has no file number " + file);
        }
        if (ranges.size() >= MOST_RANGES) {
            throw unit.refusal("there are more than " + MOST_RANGES + " rows");
        }
        closeRow();
        open = new Range(address, address, files.get(file), line, open == null);
    }

    private void closeRow() {
        if (open != null) {
            ranges.add(new Range(open.start(), address, open.file(), open.line(), open.beginsSequence()));
        }
    }

    private void readNames(Bytes header, int version) {
        folders.clear();
        files.clear();
        if (version == 5) {
            readEntries(header, folders);
            // Folder 0 is the one in which the compiler ran.
            if (!folders.isEmpty()) {
                folders.set(0, "");
            }
            readEntries(header, files);
            return;
        }
        folders.add("");
        files.add("");
        for (String folder = string(header); !folder.isEmpty(); folder = string(header)) {
            folders.add(folder);
        }
        for (String name = string(header); !name.isEmpty(); name = string(header)) {
            files.add(inFolder(header, number(header, false), name));
            // Its time and its length follow.
            number(header, false);
            number(header, false);
        }
    }

    private void readEntries(Bytes header, List<String> entries) {
        long[] format = LongStream.range(0, 2L * header.u8())
                .map(i -> number(header, false))
                .toArray();
        for (long left = number(header, false); left > 0; left--) {
            String name = null;
            long folder = -1;
            for (int i = 0; i < format.length; i += 2) {
                if (format[i] == PATH) {
                    name = name(header, format[i + 1]);
                } else if (format[i] == FOLDER_INDEX) {
                    folder = value(header, format[i + 1]);
                } else {
                    value(header, format[i + 1]);
                }
            }
            if (name == null) {
                throw header.refusal("a file has no name");
            }
            entries.add(folder == -1 ? name : inFolder(header, folder, name));
        }
    }

    private String inFolder(Bytes header, long index, String name) {
        if (index < 0 || index >= folders.size()) {
            throw header.refusal("it has no folder number " + index);
        }
        String folder = folders.get((int) index);
        nameBytes += folder.length();
        return folder.isEmpty() || name.matches("(/|[A-Za-z]:).*") ? name : folder + "/" + name;
    }

    /** The forms are string, line_strp and strp. */
    private String name(Bytes header, long form) {
        if (form == 0x08) {
            return string(header);
        }
        if (form != 0x1F && form != 0x0E) {
            throw header.refusal("a name has the unknown form " + form);
        }
        String section = SECTIONS.get(form == 0x1F ? 1 : 2);
        Bytes strings = new Bytes(
                "the line table's " + section, sections.getOrDefault(section, new byte[0]), ByteOrder.LITTLE_ENDIAN);
        strings.skip(header.u32());
        return string(strings);
    }

    /**
     * The forms are data1, data2, data4 or an offset, udata, and then string, data8, data16 and block, which read as 0.
     */
    private long value(Bytes header, long form) {
        return switch ((int) form) {
            case 0x0B -> header.u8();
            case 0x05 -> header.u16();
            case 0x06, 0x0E, 0x1F -> header.u32();
            case 0x0F -> number(header, false);
            case 0x08 -> {
                string(header);
                yield 0;
            }
            case 0x07, 0x1E, 0x09 -> {
                header.skip(form == 0x07 ? 8 : form == 0x1E ? 16 : number(header, false));
                yield 0;
            }
            default -> throw header.refusal("a field has the unknown form " + form);
        };
    }

    private String string(Bytes bytes) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (int next = bytes.u8(); next != 0 && text.size() <= LONGEST_NAME; next = bytes.u8()) {
            text.write(next);
        }
        nameBytes += text.size();
        if (text.size() > LONGEST_NAME || ++names > MOST_NAMES || nameBytes > MOST_NAME_BYTES) {
            throw bytes.refusal("its names are too long or too many");
        }
        return text.toString(StandardCharsets.UTF_8).replace('\\', '/').replaceAll("\\p{Cc}", "?");
    }

    /** Reads LEB128: seven bits in each byte, the lowest first. */
    private static long number(Bytes bytes, boolean signed) {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = bytes.u8();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return signed && (next & 0x40) != 0 && shift + 7 < Long.SIZE ? value | -1L << (shift + 7) : value;
            }
        }
        throw bytes.refusal("a number has no end");
    }
}
