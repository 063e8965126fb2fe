package flyback.machine.cpu.riscv;

import flyback.machine.diagnostics.SourcePosition;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A program as it is put into RAM.
 *
 * @param entry the address of its first instruction
 * @param segments each lies wholly in RAM
 * @param lines from an instruction's address to the user's line, which is unknown in a library
 */
public record ProgramImage(int entry, List<Segment> segments, IntFunction<SourcePosition> lines) {
    /**
     * Bytes for consecutive addresses.
     *
     * @param contents from its position to its limit. It is never changed, and neither is its position
     * @param writable if not, and it is executable, a store to it stops the program
     */
    public record Segment(int address, ByteBuffer contents, boolean executable, boolean writable) {}
}
