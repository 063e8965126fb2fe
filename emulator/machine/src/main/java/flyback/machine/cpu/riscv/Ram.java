package flyback.machine.cpu.riscv;

import flyback.machine.diagnostics.SourcePosition;
import flyback.signal.refusal.Refusal;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The CPU's memory, little-endian, with the decoded form of the instructions that have been fetched from it. An access
 * need not be aligned. Methods take the CPU's addresses, unless they say that they take an offset into {@link #bytes}.
 */
final class Ram {
    private static final VarHandle HALVES =
            MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    /** The most code whose decoding is kept, in bytes. Any other is decoded at each fetch. */
    private static final int MOST_CODE = 2 << 20;

    final byte[] bytes = new byte[AddressMap.RAM_BYTES];

    /** The decoded instruction at each even address from {@link #codeStart}, or 0 if it is yet to be decoded. */
    final long[] code;

    final int codeStart;

    private final ProgramImage image;
    private final List<ProgramImage.Segment> protectedCode;

    /** Parallel to {@link #code}: each line that has been looked up. */
    private final @Nullable SourcePosition[] lines;

    Ram(ProgramImage image) {
        this.image = image;
        int from = AddressMap.RAM_BYTES;
        int to = 0;
        for (ProgramImage.Segment segment : image.segments()) {
            int offset = segment.address() - AddressMap.RAM;
            ByteBuffer contents = segment.contents();
            contents.get(contents.position(), bytes, offset, contents.remaining());
            if (segment.executable()) {
                from = Math.min(from, offset & ~1);
                to = Math.max(to, offset + contents.remaining());
            }
        }
        codeStart = AddressMap.RAM + from;
        code = new long[Math.max(0, Math.min(MOST_CODE, to - from + 1)) / 2];
        lines = new SourcePosition[code.length];
        protectedCode = image.segments().stream()
                .filter(each -> each.executable() && !each.writable())
                .toList();
    }

    static boolean holds(int address, int count) {
        return AddressMap.within(address, count, AddressMap.RAM, AddressMap.RAM_BYTES);
    }

    static short half(byte[] bytes, int offset) {
        return (short) HALVES.get(bytes, offset);
    }

    static int word(byte[] bytes, int offset) {
        return (int) WORDS.get(bytes, offset);
    }

    static void setHalf(byte[] bytes, int offset, int value) {
        HALVES.set(bytes, offset, (short) value);
    }

    static void setWord(byte[] bytes, int offset, int value) {
        WORDS.set(bytes, offset, value);
    }

    /** Reads 1, 2 or 4 bytes, with no sign. */
    int read(int address, int size) {
        int offset = offsetOf(address, size);
        return size == 4 ? word(bytes, offset) : size == 2 ? half(bytes, offset) & 0xFFFF : bytes[offset] & 0xFF;
    }

    /** Writes the low 1, 2 or 4 bytes of a value. */
    void write(int address, int size, int value) {
        int offset = offsetToWrite(address, size);
        for (int i = 0; i < size; i++) {
            bytes[offset + i] = (byte) (value >> 8 * i);
        }
    }

    /** The offset of some bytes. Throws a {@link Refusal} unless they are all in RAM. */
    int offsetOf(int address, int count) {
        if (!holds(address, count)) {
            throw new Refusal(
                    address == 0
                            ? "null pointer: this call needs an address"
                            : "wild address: RAM does not have " + Integer.toUnsignedString(count) + " bytes at "
                                    + AddressMap.hex(address));
        }
        return address - AddressMap.RAM;
    }

    /**
     * The same for bytes that are about to be written. It refuses protected code, and forgets the decoding of other
     * code.
     */
    int offsetToWrite(int address, int count) {
        int offset = offsetOf(address, count);
        for (int i = 0; i < protectedCode.size(); i++) {
            ProgramImage.Segment segment = protectedCode.get(i);
            int start = segment.address() - AddressMap.RAM;
            if (offset + count > start && offset < start + segment.contents().remaining()) {
                throw new Refusal(
                        "wild address: this writes to " + AddressMap.hex(address) + ", which is in the program's code");
            }
        }
        // An instruction that begins two bytes earlier may reach into these.
        int first = Math.max(0, (address - codeStart >> 1) - 1);
        int end = Math.min(code.length, address - codeStart + count + 1 >> 1);
        if (first < end) {
            Arrays.fill(code, first, end, 0);
        }
        return offset;
    }

    /** The bytes before the next zero, as UTF-8. Throws a {@link Refusal} if there are more than so many. */
    String string(int address, int longest) {
        int length = 0;
        while (read(address + length, 1) != 0) {
            if (++length > longest) {
                throw new Refusal("this string is longer than " + longest + " bytes");
            }
        }
        return new String(bytes, address - AddressMap.RAM, length, StandardCharsets.UTF_8);
    }

    /** The decoded instruction at an even address. */
    long fetch(int pc) {
        int slot = pc - codeStart >>> 1;
        if (slot < code.length && code[slot] != 0) {
            return code[slot];
        }
        if (!holds(pc, 2) || !holds(pc, Decoder.length(read(pc, 2)))) {
            return Decoded.of(Decoded.NO_MEMORY, 0, 0, 0, 0, 2);
        }
        long decoded = markCall(Decoder.decode(read(pc, Decoder.length(read(pc, 2))), pc), pc);
        // A store is looked at only if it is near the kept code, so an instruction that ends beyond it is not kept.
        if (slot <= code.length - Decoded.length(decoded) / 2) {
            code[slot] = decoded;
        }
        return decoded;
    }

    /** The user's line that the instruction at an address belongs to, which is unknown in a library. */
    SourcePosition lineAt(int pc) {
        int slot = pc - codeStart >>> 1;
        if (slot >= lines.length) {
            return image.lines().apply(pc);
        }
        SourcePosition line = lines[slot];
        if (line == null) {
            line = image.lines().apply(pc);
            lines[slot] = line;
        }
        return line;
    }

    /** Turns a jump in the user's code into a {@link Decoded#CALL} or a {@link Decoded#RETURN}, if it may be one. */
    private long markCall(long decoded, int pc) {
        int operation = Decoded.operation(decoded);
        if ((operation != Decoded.JAL && operation != Decoded.JALR)
                || !lineAt(pc).known()) {
            return decoded;
        }
        int rd = Decoded.rd(decoded) % Decoded.DISCARD;
        int rs1 = Decoded.rs1(decoded);
        int immediate = Decoded.immediate(decoded);
        if (operation == Decoded.JAL && rd == 0 && lineAt(immediate).known()) {
            return decoded;
        }
        return Decoded.of(
                rd == 0 && rs1 == Hart.RA ? Decoded.RETURN : Decoded.CALL,
                rd,
                rs1,
                0,
                immediate,
                Decoded.length(decoded));
    }
}
