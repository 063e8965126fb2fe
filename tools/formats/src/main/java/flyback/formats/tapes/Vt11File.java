package flyback.formats.tapes;

import flyback.formats.files.BadInput;
import flyback.formats.files.Line;
import flyback.formats.files.TextFile;
import flyback.machine.display.vector.vt11.Octal;
import flyback.machine.display.vector.vt11.Vt11Memory;
import flyback.signal.refusal.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A VT11 display file in the PDP-11's memory, and the address at which its picture starts. */
public record Vt11File(Vt11Memory memory, int start) {
    private static final int JUMP = 0160000;

    /** The load address of a listing that has no first address, no given start and no final jump back to its start. */
    private static final int DEFAULT_ORIGIN = 02000;

    /** The opcode of {@code MOV #address, @#DPC}, with which a tape's CPU code usually starts the display. */
    private static final int MOVE_IMMEDIATE = 0012737;

    /** The bus address of the VT11's display program counter, DPC. */
    private static final int DISPLAY_COUNTER = 0172000;

    private static final int BLOCK_HEADER_BYTES = 6;

    /** A listing may write over its own words, so this is enough to fill the memory three times. */
    private static final int MOST_WORDS = 100_000;

    /**
     * Reads a listing of octal words. A word that ends in a colon is the address of those that follow it.
     *
     * @param start the byte address at which the picture starts; if empty, that of the first word
     */
    public static Vt11File listing(TextFile file, OptionalInt start) {
        Map<Integer, Integer> addresses = new HashMap<>();
        List<Integer> words = new ArrayList<>();
        Line.of(file, ";#/").forEach(line -> {
            for (int i = 0; i < line.size(); i++) {
                if (line.word(i, "").endsWith(":")) {
                    addresses.put(
                            words.size(),
                            line.parse(i, "an address", text -> address(text.substring(0, text.length() - 1))));
                } else {
                    words.add(line.parse(i, "a word", Vt11File::octal));
                }
                if (words.size() > MOST_WORDS) {
                    throw line.error(i, "the listing has more than the limit of " + MOST_WORDS + " words");
                }
            }
        });
        if (words.isEmpty()) {
            throw new BadInput(file.name() + ": the listing has no words");
        }
        boolean loops = words.size() >= 2 && words.get(words.size() - 2) == JUMP;
        int origin = addresses.getOrDefault(0, start.orElse(loops ? words.get(words.size() - 1) & ~1 : DEFAULT_ORIGIN));
        Vt11Memory memory = new Vt11Memory();
        int address = origin;
        for (int i = 0; i < words.size(); i++, address += 2) {
            address = addresses.getOrDefault(i, address);
            if (address >= Vt11Memory.BYTES) {
                throw new BadInput(file.name() + ": the listing outgrows the memory, which ends at 177776");
            }
            memory.putWord(address, words.get(i));
        }
        return checked(file.name(), memory, start.orElse(origin));
    }

    /**
     * Reads a paper tape image in the format of DEC's absolute loader.
     *
     * @param start the byte address at which the picture starts; if empty, it is inferred from the tape's contents
     */
    public static Vt11File tape(String name, byte[] tape, OptionalInt start) {
        return in(name, tapeImage(name, tape).memory(), start);
    }

    /** Reads a tape for its CPU. An end block that names an odd address, or one that was not loaded, starts nothing. */
    public static CoreImage tapeImage(String name, byte[] tape) {
        Vt11Memory memory = new Vt11Memory();
        int go = word(tape, load(name, tape, memory) - 3);
        return new CoreImage(memory, go % 2 == 0 && memory.isLoaded(go) ? OptionalInt.of(go) : OptionalInt.empty());
    }

    /** The display file in a program's memory. If no start is given, it is inferred from the contents. */
    public static Vt11File in(String name, Vt11Memory memory, OptionalInt start) {
        return checked(name, memory, start.orElseGet(() -> findStart(name, memory)));
    }

    /**
     * Whether some bytes begin as a tape does: with any blank leader, and then a block. Its checksum must be right,
     * unless a good block follows it.
     */
    public static boolean isTape(byte[] bytes) {
        int at = afterBlanks(bytes, 0);
        int length = blockLength(bytes, at);
        if (length <= BLOCK_HEADER_BYTES + 1) {
            return false;
        }
        int next = afterBlanks(bytes, at + length);
        return sum(bytes, at, at + length) == 0
                || (blockLength(bytes, next) > BLOCK_HEADER_BYTES
                        && sum(bytes, next, next + blockLength(bytes, next)) == 0);
    }

    private static int afterBlanks(byte[] bytes, int from) {
        int at = from;
        while (at < bytes.length && bytes[at] == 0) {
            at++;
        }
        return at;
    }

    /** How many bytes the block at an offset has, with its checksum; or 0 if no whole block is there. */
    private static int blockLength(byte[] bytes, int at) {
        boolean whole = at + BLOCK_HEADER_BYTES <= bytes.length
                && word(bytes, at) == 1
                && at + word(bytes, at + 2) < bytes.length;
        return whole ? word(bytes, at + 2) + 1 : 0;
    }

    /** Returns a notice for the user if anything but blank tape follows the end block, where the loader stops. */
    public static List<String> tapeNotices(String name, byte[] tape) {
        int end = load(name, tape, new Vt11Memory());
        return IntStream.range(end, tape.length).allMatch(at -> tape[at] == 0)
                ? List.of()
                : List.of("skipped " + (tape.length - end) + " bytes after the tape's end block");
    }

    /** Loads every block, and returns the offset after the end block. */
    private static int load(String name, byte[] tape, Vt11Memory memory) {
        int at = 0;
        for (int number = 1; ; number++) {
            while (at < tape.length && tape[at] != 1) {
                at++;
            }
            int count = at + BLOCK_HEADER_BYTES <= tape.length ? word(tape, at + 2) : Integer.MAX_VALUE / 2;
            if (count == BLOCK_HEADER_BYTES) {
                return at + count + 1;
            }
            if (at + count >= tape.length) {
                throw new BadInput(
                        name + ": the tape is cut off after " + tape.length + " bytes, before its end block");
            }
            loadBlock(name, Arrays.copyOfRange(tape, at, at + count + 1), number, at, memory);
            at += count + 1;
        }
    }

    private static int sum(byte[] bytes, int from, int to) {
        return IntStream.range(from, to).map(at -> bytes[at]).sum() & 0xFF;
    }

    /** Parses an octal address, and throws {@link Refusal} unless it is even and fits in 16 bits. */
    public static int address(String text) {
        int address = octal(text);
        if (address % 2 != 0) {
            throw new Refusal("the address " + text + " is odd, and words lie at even ones");
        }
        return address;
    }

    private static void loadBlock(String name, byte[] block, int number, int offset, Vt11Memory memory) {
        int data = block.length - 1 - BLOCK_HEADER_BYTES;
        if (data < 0 || block[1] != 0 || sum(block, 0, block.length) != 0) {
            throw new BadInput(name + ": the block at byte " + offset + " is damaged: its "
                    + (data < 0 || block[1] != 0 ? "header" : "checksum") + " is wrong (block " + number
                    + (data < 0 ? "" : ", for address " + Octal.word(word(block, 4))) + ")");
        }
        if (word(block, 4) + data > Vt11Memory.BYTES) {
            throw new BadInput(name + ": the block at byte " + offset + " outgrows the memory, which ends at 177776");
        }
        for (int i = 0; i < data; i++) {
            memory.putByte(word(block, 4) + i, block[BLOCK_HEADER_BYTES + i]);
        }
    }

    /** The address that CPU code in a memory moves to the DPC; or empty if no such instruction is found. */
    public static OptionalInt startInCode(Vt11Memory memory) {
        return loadedAddresses(memory)
                .filter(at -> at + 4 < Vt11Memory.BYTES
                        && memory.word(at) == MOVE_IMMEDIATE
                        && memory.word(at + 4) == DISPLAY_COUNTER)
                .map(at -> memory.word(at + 2))
                .filter(address -> address % 2 == 0 && memory.isLoaded(address))
                .findFirst();
    }

    private static IntStream loadedAddresses(Vt11Memory memory) {
        return IntStream.iterate(0, at -> at < Vt11Memory.BYTES, at -> at + 2).filter(memory::isLoaded);
    }

    /** Finds the address that the CPU code puts in the DPC, or else the lowest loaded address if it holds a command. */
    private static int findStart(String name, Vt11Memory memory) {
        return startInCode(memory)
                .orElseGet(() -> loadedAddresses(memory)
                        .limit(1)
                        .filter(at -> memory.word(at) >= 0100000)
                        .findFirst()
                        .orElseThrow(() -> new BadInput(
                                name + ": the tape does not say where its display file begins; give the octal"
                                        + " address with --start, or that of its program with --go")));
    }

    private static Vt11File checked(String name, Vt11Memory memory, int start) {
        if (!memory.isLoaded(start)) {
            throw new BadInput(name + ": nothing is loaded at the start address " + Integer.toOctalString(start));
        }
        return new Vt11File(memory, start);
    }

    /** Parses an octal word, and throws {@link Refusal} unless it fits in 16 bits. */
    public static int octal(String text) {
        if (!text.matches("0*[01]?[0-7]{1,5}")) {
            throw new Refusal("'" + text + "' is not an octal word from 0 to 177777");
        }
        return Integer.parseInt(text, 8);
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << 8;
    }
}
