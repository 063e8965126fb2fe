package flyback.machine.display.raster;

import flyback.hardware.RasterOp;
import flyback.machine.controller.MemoryArbiter;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.VideoController;
import flyback.machine.controller.VideoTap;
import flyback.machine.memory.MemoryPort;
import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;
import flyback.signal.video.Phase;
import java.util.Arrays;

/**
 * The memory accesses that are waiting for their time. A scan converter is a plain loop that runs to its end, and
 * leaves here whatever comes after the clock has stopped. That is how the clock can stop in a half-drawn circle.
 */
final class AccessQueue {
    /** In a block of pixels: leave this one as it is. */
    static final int SKIP = -1;

    /** The most pixels in one entry. */
    static final int LONGEST_RUN = 4096;

    // An entry is a long: a flag, 2 bits of kind, 24 of offset in the page, 13 of count and 24 of value.
    private static final int KIND_SHIFT = 61;
    private static final int OFFSET_SHIFT = 37;
    private static final int COUNT_SHIFT = 24;
    private static final int FIELD = (1 << 24) - 1;
    private static final int COUNT_FIELD = (1 << 13) - 1;
    private static final long FILL = 0;
    private static final long BLOCK = 1;
    private static final long READ = 2;
    private static final long PAUSE = 3;

    /** The sign bit: an access that takes no time, because it is made beside the next one. */
    private static final long ALONGSIDE = Long.MIN_VALUE;

    private final VideoController controller;
    private final MemoryArbiter arbiter;
    private final long cycle;

    /** One access, in picoseconds: the memory's cycle rounded up to the processor's. */
    private final long access;

    private final PixelRun run = new PixelRun(LONGEST_RUN);

    private long[] entries = new long[1024];
    private int head;
    private int size;
    private int[] block = new int[0];
    private int blockRead;
    private int blockSize;

    AccessQueue(VideoController controller, long cycle, long access) {
        this.controller = controller;
        this.cycle = cycle;
        arbiter = controller.arbiter();
        this.access = access;
    }

    boolean isEmpty() {
        return head == size;
    }

    void fill(int offset, int count, int value) {
        add(FILL, offset, count, value);
    }

    void fillAlongside(int offset, int value) {
        add(FILL, offset, 1, value);
        entries[size - 1] |= ALONGSIDE;
    }

    void block(int offset, int count, int[] values) {
        if (blockSize + count > block.length) {
            block = Arrays.copyOf(block, Math.max(blockSize + count, block.length + block.length / 2));
        }
        System.arraycopy(values, 0, block, blockSize, count);
        blockSize += count;
        add(BLOCK, offset, count, 0);
    }

    void read(int address, int count) {
        // Only the number of words matters, so reads in a row are kept as one entry.
        int words = controller.memory().wordsIn(address, count);
        if (size > 0 && entries[size - 1] >>> KIND_SHIFT == READ) {
            entries[size - 1] += words;
        } else {
            add(READ, 0, 0, words);
        }
    }

    void pause(long cycles) {
        if (size > 0 && entries[size - 1] >>> KIND_SHIFT == PAUSE) {
            entries[size - 1] += cycles;
        } else {
            add(PAUSE, 0, 0, 0);
            entries[size - 1] += cycles;
        }
    }

    /**
     * Makes the accesses that begin before the limit, on the page at a base. Returns the time at which the next may.
     */
    long drain(long start, long limit, int base, RasterOp op, int planes) {
        VideoMemory memory = controller.memory();
        long time = start;
        while (head < size && time < limit) {
            long entry = entries[head];
            long kind = entry >>> KIND_SHIFT & PAUSE;
            if (kind == PAUSE) {
                time += (entry & ((1L << KIND_SHIFT) - 1)) * cycle;
                head++;
                continue;
            }
            if (kind == READ) {
                time = drainReads(time);
                continue;
            }
            int address = base + ((int) (entry >>> OFFSET_SHIFT) & FIELD);
            int count = (int) (entry >>> COUNT_SHIFT) & COUNT_FIELD;
            int words = count == 1 ? 1 : memory.wordsIn(address, count);
            int pixels = count;
            long quiet = Math.min(limit - 1, arbiter.unnoticedUntil(address, count));
            if (time + (words - 1) * access > quiet) {
                long granted = time <= quiet ? time : count > 1 ? arbiter.requestForArea(time) : arbiter.request(time);
                if (granted > time) {
                    time = Time.ceilDiv(granted, cycle) * cycle;
                    continue;
                }
                words = time > quiet ? 1 : (int) ((quiet - time) / access) + 1;
                pixels = Math.min(count, memory.layout().pixelsIn(address, words));
            }
            int value = transfer(time, kind, address, pixels, (int) entry & FIELD, op, planes);
            if (time > quiet && value != SKIP) {
                arbiter.accessed(value);
            }
            time += entry < 0 ? 0 : words * access;
            if (pixels == count) {
                head++;
            } else {
                entries[head] = entry + ((long) pixels << OFFSET_SHIFT) - ((long) pixels << COUNT_SHIFT);
            }
        }
        if (head == size) {
            clear();
        }
        return time;
    }

    void clear() {
        head = 0;
        size = 0;
        blockRead = 0;
        blockSize = 0;
    }

    /** Only a single port makes a read wait. */
    private long drainReads(long time) {
        long words = entries[head] & ((1L << KIND_SHIFT) - 1);
        boolean shared = controller.board().chips().port() == MemoryPort.SINGLE;
        long granted = shared ? arbiter.request(time) : time;
        if (granted > time) {
            return Time.ceilDiv(granted, cycle) * cycle;
        }
        long done = shared ? 1 : words;
        entries[head] -= done;
        head += done == words ? 1 : 0;
        return time + done * access;
    }

    /** Returns the last value that was put on the bus, if any. */
    private int transfer(long time, long kind, int address, int pixels, int value, RasterOp op, int planes) {
        VideoMemory memory = controller.memory();
        VideoTap tap = controller.tap();
        if (kind == FILL) {
            if (tap != null) {
                run.capture(memory, time, access, address, pixels);
            }
            memory.write(address, pixels, value, op, planes);
            if (tap != null) {
                tap.stored(run);
            }
            return value;
        }
        if (tap == null && memory.takesBytes(op, planes) && memory.store(address, pixels, block, blockRead)) {
            blockRead += pixels;
            return block[blockRead - 1];
        }
        int last = SKIP;
        for (int i = 0; i < pixels; i++) {
            int next = block[blockRead++];
            if (next != SKIP) {
                last = next & FIELD;
                if (tap != null) {
                    long at = time + (memory.wordsIn(address, i + 1) - 1) * access;
                    run.capture(memory, at, access, address + i, 1);
                }
                memory.write(address + i, 1, last, op, planes);
                memory.setPhase(address + i, next >>> Phase.SHIFT);
                if (tap != null) {
                    tap.stored(run);
                }
            }
        }
        return last;
    }

    private void add(long kind, int offset, int count, int value) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size + size / 2);
        }
        entries[size++] = kind << KIND_SHIFT | (long) offset << OFFSET_SHIFT | (long) count << COUNT_SHIFT | value;
    }
}
