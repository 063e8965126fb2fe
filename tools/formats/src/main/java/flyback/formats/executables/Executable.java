package flyback.formats.executables;

import flyback.formats.files.BadInput;
import flyback.formats.files.FileFormat;
import flyback.machine.cpu.riscv.AddressMap;
import flyback.machine.cpu.riscv.ProgramImage;
import flyback.signal.refusal.Refusal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.fornwall.jelf.ElfFile;
import net.fornwall.jelf.ElfSection;
import net.fornwall.jelf.ElfSectionHeader;
import net.fornwall.jelf.ElfSegment;

/**
 * An ELF file for the RISC-V CPU.
 *
 * @param segments each lies in RAM, and one of them holds the entry
 * @param lines empty if the file has no line table that can be read
 * @param settings each is a name, an equals sign and a value, as the program wrote it
 * @param notices what the user should be told about the file
 */
public record Executable(
        int entry,
        List<ProgramImage.Segment> segments,
        List<LineTable.Range> lines,
        List<String> settings,
        List<String> notices) {
    /** The section in which a program asks for its machine. */
    public static final String SETTINGS_SECTION = ".flyback.setup";

    /** Numbers from the ELF specification and its RISC-V supplement. Sizes are in bytes. */
    private static final int RISC_V = 243;

    private static final int HEADER_BYTES = 52;
    private static final int SEGMENT_HEADER_BYTES = 32;
    private static final int SECTION_HEADER_BYTES = 40;
    private static final int FLOAT_ABI = 0x6;
    private static final int COMPRESSED_SECTION = 0x800;

    /** No linker makes more of either for a program of 16 MB, and each costs time to read. */
    private static final int MOST_SEGMENTS = 64;

    private static final int MOST_SECTIONS = 1024;

    /** The limit on the sections' names, and on the program's settings. An estimate. */
    private static final int MOST_TEXT_BYTES = 1 << 17;

    private static final Map<Integer, String> OTHER_CPUS = Map.of(
            3,
            "x86",
            4,
            "the 68000",
            8,
            "MIPS",
            20,
            "PowerPC",
            21,
            "PowerPC",
            40,
            "ARM",
            62,
            "x86-64",
            83,
            "AVR",
            94,
            "Xtensa",
            183,
            "ARM64");

    /**
     * Throws {@link BadInput}, with the cause, if the file is damaged or is not for this CPU. The bytes are not copied.
     */
    public static Executable read(String name, byte[] bytes) {
        checkIdentity(name, bytes);
        try {
            ElfFile elf = ElfFile.from(bytes);
            checkHeader(elf, bytes.length);
            List<ProgramImage.Segment> segments = segments(elf, bytes);
            Map<String, byte[]> sections = sections(elf, bytes);
            List<String> settings = Arrays.stream(
                            new String(sections.getOrDefault(SETTINGS_SECTION, new byte[0]), StandardCharsets.UTF_8)
                                    .split("\0"))
                    .filter(each -> !each.isEmpty())
                    .toList();
            List<String> notices = new ArrayList<>();
            return new Executable(
                    (int) elf.e_entry, segments, lines(sections, notices), settings, List.copyOf(notices));
        } catch (Refusal refusal) {
            throw new BadInput(name + ": " + refusal.getMessage(), refusal);
        } catch (RuntimeException damaged) {
            // The library trusts what it reads, and so fails in many ways.
            throw new BadInput(name + ": the ELF file is damaged: its headers contradict one another", damaged);
        }
    }

    private static void checkIdentity(String name, byte[] bytes) {
        if (!FileFormat.of(bytes).equals(Optional.of(FileFormat.ELF))) {
            throw new BadInput(name + ": this is " + FileFormat.describe(bytes) + ", not an ELF executable");
        }
        if (bytes.length < HEADER_BYTES) {
            throw new BadInput(name + ": the ELF file is cut off in its header");
        }
        if (bytes[4] < 1 || bytes[4] > 2 || bytes[5] < 1 || bytes[5] > 2 || bytes[6] != 1) {
            throw new BadInput(name + ": the ELF file is damaged: its class, byte order or version is unknown");
        }
        boolean littleEndian = bytes[5] == 1;
        int machine = ByteBuffer.wrap(bytes)
                        .order(littleEndian ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                        .getShort(18)
                & 0xFFFF;
        String cpu = machine != RISC_V
                ? OTHER_CPUS.getOrDefault(machine, "CPU number " + machine)
                : bytes[4] == 2 ? "64-bit RISC-V" : "big-endian RISC-V";
        if (machine != RISC_V || bytes[4] == 2 || !littleEndian) {
            throw new BadInput(name + ": this is an ELF executable for " + cpu
                    + ", and Flyback's CPU is 32-bit RISC-V (-march=rv32imac -mabi=ilp32)");
        }
    }

    private static void checkHeader(ElfFile elf, int fileBytes) {
        if (elf.e_type != ElfFile.ET_EXEC) {
            throw new Refusal(
                    elf.e_type == ElfFile.ET_REL
                            ? "this is an object file, which has yet to be linked"
                            : "this ELF file is not a statically linked executable");
        }
        if ((elf.e_flags & FLOAT_ABI) != 0) {
            throw new Refusal("this program needs a floating-point unit, which the CPU does not have;"
                    + " compile it with -march=rv32imac -mabi=ilp32");
        }
        if (elf.e_phnum > MOST_SEGMENTS || elf.e_shnum > MOST_SECTIONS) {
            throw new Refusal("the ELF file has " + elf.e_phnum + " segments and " + elf.e_shnum
                    + " sections, and the limits are " + MOST_SEGMENTS + " and " + MOST_SECTIONS);
        }
        if (elf.e_phnum < 1 || elf.e_phentsize != SEGMENT_HEADER_BYTES) {
            throw new Refusal("the ELF file is damaged: its table of segments has an impossible size");
        }
        if (elf.e_shnum < 0 || (elf.e_shnum > 0 && elf.e_shentsize != SECTION_HEADER_BYTES)) {
            throw new Refusal("the ELF file is damaged: its table of sections has an impossible size");
        }
        requireInFile("its table of segments", elf.e_phoff, (long) elf.e_phnum * SEGMENT_HEADER_BYTES, fileBytes);
        requireInFile("its table of sections", elf.e_shoff, (long) elf.e_shnum * SECTION_HEADER_BYTES, fileBytes);
    }

    private static List<ProgramImage.Segment> segments(ElfFile elf, byte[] bytes) {
        List<ProgramImage.Segment> segments = new ArrayList<>();
        for (int i = 0; i < elf.e_phnum; i++) {
            ElfSegment segment = elf.getProgramHeader(i);
            if (segment.p_type == ElfSegment.PT_INTERP || segment.p_type == ElfSegment.PT_DYNAMIC) {
                throw new Refusal("this ELF file is not a statically linked executable");
            }
            if (segment.p_type != ElfSegment.PT_LOAD || segment.p_memsz == 0) {
                continue;
            }
            int address = (int) segment.p_paddr;
            int size = (int) segment.p_filesz;
            if (!AddressMap.within(address, (int) segment.p_memsz, AddressMap.RAM, AddressMap.RAM_BYTES)) {
                throw new Refusal("segment " + i + " takes " + Integer.toUnsignedString((int) segment.p_memsz)
                        + " bytes at " + AddressMap.hex(address) + ", and RAM is the 16 MB at "
                        + AddressMap.hex(AddressMap.RAM) + "; link the program with Flyback's flyback.ld");
            }
            if (size < 0 || size > segment.p_memsz) {
                throw new Refusal("the ELF file is damaged: segment " + i + " is larger in the file than in memory");
            }
            if (size > 0) {
                requireInFile("segment " + i, segment.p_offset, size, bytes.length);
                segments.add(new ProgramImage.Segment(
                        address,
                        ByteBuffer.wrap(bytes, (int) segment.p_offset, size).asReadOnlyBuffer(),
                        segment.isExecutable(),
                        segment.isWriteable()));
            }
        }
        int entry = (int) elf.e_entry;
        if (entry % 2 != 0
                || segments.stream()
                        .noneMatch(each -> AddressMap.within(
                                entry, 2, each.address(), each.contents().remaining()))) {
            throw new Refusal(
                    "the ELF file is damaged: there is no instruction at its entry, " + AddressMap.hex(entry));
        }
        return List.copyOf(segments);
    }

    /** The sections that are of use here, by name. A compressed one is left out. */
    private static Map<String, byte[]> sections(ElfFile elf, byte[] bytes) {
        // The library reads a whole table as soon as it is asked for its section, so the sizes are checked first.
        ByteBuffer headers = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        List<Integer> plain = new ArrayList<>();
        for (int i = 1; i < elf.e_shnum; i++) {
            int at = (int) elf.e_shoff + i * SECTION_HEADER_BYTES;
            int type = headers.getInt(at + 4);
            if (type != ElfSectionHeader.SHT_NOBITS) {
                requireInFile("section " + i, headers.getInt(at + 16), headers.getInt(at + 20), bytes.length);
            }
            if (i == elf.e_shstrndx && type != ElfSectionHeader.SHT_STRTAB) {
                throw new Refusal("the ELF file is damaged: its sections have no names");
            }
            if (i == elf.e_shstrndx && headers.getInt(at + 20) > MOST_TEXT_BYTES) {
                throw new Refusal("the ELF file is damaged: its sections' names have an impossible size");
            }
            if (type == ElfSectionHeader.SHT_PROGBITS) {
                plain.add(i);
            }
        }
        Map<String, byte[]> sections = new HashMap<>();
        for (int index : plain) {
            ElfSection section = elf.getSection(index);
            String name = String.valueOf(section.header.getName());
            if (name.equals(SETTINGS_SECTION) && section.header.sh_size > MOST_TEXT_BYTES) {
                throw new Refusal("the ELF file is damaged: its settings have an impossible size");
            }
            if ((name.equals(SETTINGS_SECTION) || LineTable.SECTIONS.contains(name))
                    && (section.header.sh_flags & COMPRESSED_SECTION) == 0) {
                sections.computeIfAbsent(name, wanted -> section.getData());
            }
        }
        return sections;
    }

    private static List<LineTable.Range> lines(Map<String, byte[]> sections, List<String> notices) {
        try {
            List<LineTable.Range> lines = LineTable.read(sections);
            if (lines.isEmpty()) {
                notices.add("there is no line table, so no line can be named;"
                        + " compile with -g, and do not strip or compress it");
            }
            return lines;
        } catch (BadInput damaged) {
            notices.add("no line can be named, because of " + damaged.getMessage());
            return List.of();
        }
    }

    private static void requireInFile(String what, long offset, long count, int fileBytes) {
        if (offset < 0 || count < 0 || offset + count > fileBytes) {
            throw new Refusal(
                    "the ELF file is cut off or damaged: " + what + " goes beyond its " + fileBytes + " bytes");
        }
    }
}
