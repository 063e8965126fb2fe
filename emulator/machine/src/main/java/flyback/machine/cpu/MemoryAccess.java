package flyback.machine.cpu;

import flyback.machine.bus.Bus;
import flyback.machine.bus.MemoryMap;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.display.MissingPart;
import flyback.machine.processor.Activity;
import flyback.machine.processor.isa.OperandRules;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Java CPU's reads and writes of video memory, for the CPU's thread. Each waits for the memory's port, and then
 * takes the time of one access for each word. The caller first lets the display processor {@linkplain Cpu#finish
 * finish}.
 *
 * <p>Writes are posted, so the CPU's thread does not stop for them. Reads come from a copy of memory. A copy that was
 * made with the processor idle stays right until the next command is sent, because only this CPU writes meanwhile.
 */
public final class MemoryAccess {
    /** How many pixels are copied at once. An estimate: a copy then costs about as much as a meeting of the threads. */
    private static final int BLOCK_PIXELS = 8192;

    private final Cpu cpu;
    private final Bus bus;
    private int[] copy = {};

    /** For each block of the copy, how many commands had been sent when it was made; or -1 if it has not been. */
    private long[] copiedAfter = {};

    private @Nullable MemoryMap copiedIn;

    MemoryAccess(Cpu cpu, Bus bus) {
        this.cpu = cpu;
        this.bus = bus;
    }

    /** A pixel of a page, or 0 outside it. */
    public int read(int page, int x, int y) {
        MemoryMap map = memoryMap();
        if (map == null || !map.layout().contains(x, y)) {
            cpu.spend(Bus.ACCESS_PICOS, Activity.DRAWING);
            return 0;
        }
        int address = map.layout().address(page, x, y);
        cpu.stallUntilGranted(map);
        copyBlock(address / BLOCK_PIXELS, map);
        int value = copy[address];
        cpu.postRead(address);
        cpu.spend(map.accessPicos(), Activity.DRAWING);
        return value;
    }

    /**
     * Writes pixels of a page from (x, y) to the right, leaving out those that are outside it. Interrupts are taken
     * between words. If a handler changes the mode, which clears memory, the rest are not written.
     *
     * @throws Refusal if a value does not fit the depth, in which case none is written
     */
    public void write(int page, int x, int y, int[] row) {
        // A handler could change the array after it has been checked.
        int[] values = row.length > 1 && cpu.handlers().enabled() ? row.clone() : row;
        MemoryMap map = memoryMap();
        for (int value : values) {
            OperandRules.pixelValue(value, cpu.limits().depth());
        }
        int width = cpu.limits().width();
        int from = (int) Math.min(values.length, Math.max(0, -(long) x));
        int to = (int) Math.max(0, Math.min(values.length, (long) width - x));
        if (map == null || from >= to || y < 0 || y >= map.layout().height()) {
            cpu.spend(Bus.ACCESS_PICOS, Activity.DRAWING);
            return;
        }
        SourcePosition source = cpu.source();
        int address = map.layout().address(page, x + from, y);
        while (from < to && map.equals(memoryMap())) {
            int count = Math.min(to - from, map.pixelsInWord(address));
            if (address + count <= copy.length) {
                System.arraycopy(values, from, copy, address, count);
            }
            cpu.stallUntilGranted(map);
            cpu.postPixels(
                    address,
                    count,
                    PackedPixels.pack(values, from, count, map.layout().depth()),
                    source);
            cpu.spend(map.accessPicos(), Activity.DRAWING);
            from += count;
            address += count;
        }
    }

    /** Returns null, with a notice to the user, if the display has no video memory. */
    private @Nullable MemoryMap memoryMap() {

        MemoryMap map = cpu.memoryMap();
        if (map == null) {
            bus.noteMissing(MissingPart.FRAME_BUFFER);
        }
        return map;
    }

    private void copyBlock(int block, MemoryMap map) {
        int totalPixels = map.layout().totalPixels();
        if (!map.equals(copiedIn)) {
            copiedIn = map;
            copy = new int[totalPixels];
            copiedAfter = new long[totalPixels / BLOCK_PIXELS + 1];
            Arrays.fill(copiedAfter, -1);
        }
        if (copiedAfter[block] != cpu.commandsSent()) {
            int first = block * BLOCK_PIXELS;
            cpu.readOnBus(() -> bus.peekPixels(first, copy, first, Math.min(BLOCK_PIXELS, totalPixels - first)));
            copiedAfter[block] = cpu.processorIdle() ? cpu.commandsSent() : -1;
        }
    }
}
