package flyback.machine.display.raster;

import flyback.hardware.RasterOp;
import flyback.machine.controller.MemoryArbiter;
import flyback.machine.controller.VideoController;
import flyback.machine.drawing.scanconversion.Bresenham;
import flyback.machine.drawing.scanconversion.SpanSink;
import flyback.machine.drawing.scanconversion.Trapezoid;
import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;

/**
 * The processor's port to video memory. Each access has its own time. One that the controller cannot notice is made as
 * soon as the scan converter asks, which is nearly all of them; any other goes through the {@link AccessQueue}.
 */
final class WritePort {
    private final VideoController controller;
    private final MemoryArbiter arbiter;
    private final AccessQueue queue;
    private final long cycle;
    private final long access;

    /** Scratch space for the runs of a trapezoid: their addresses, and their lengths in pixels. */
    private final int[] starts = new int[Trapezoid.MOST_ROWS];

    private final int[] lengths = new int[Trapezoid.MOST_ROWS];

    private VideoMemory memory;
    private int base;
    private RasterOp op = RasterOp.REPLACE;
    private int planes;

    /** When the next access may begin, and the time at which the clock will stop. */
    private long time;

    private long limit;

    /** Up to this time, pixels outside the watched addresses may be written at once. */
    private long quietUntil;

    private int watchedFrom;
    private int watchedTo;

    /** The same as rows of the page that begins at an address. */
    private int watchedLowRow;

    private int watchedHighRow;
    private int watchedBase = -1;

    /** Whether a write is the plain store of a byte. */
    private boolean bytes;

    WritePort(VideoController controller, long cycle) {
        this.controller = controller;
        this.cycle = cycle;
        arbiter = controller.arbiter();
        memory = controller.memory();
        access = Time.ceilDiv(controller.board().chips().cyclePicos(), cycle) * cycle;
        queue = new AccessQueue(controller, cycle, access);
    }

    /** The scan converter is about to be run at a time. Accesses before the limit may be made while it runs. */
    void startAt(long start, long newLimit) {
        time = start;
        limit = newLimit;
    }

    /** Starts on a new instruction, which writes to a page in one way. */
    void open(int page, RasterOp newOp, int newPlanes) {
        if (!memory.equals(controller.memory())) {
            memory = controller.memory();
            watchedBase = -1;
        }
        base = memory.layout().base(page);
        // Storing a reference costs more than comparing it.
        if (op != newOp) {
            op = newOp;
        }
        planes = newPlanes;
        listen();
    }

    /** Drops the accesses that are waiting. */
    void abandon(long now) {
        queue.clear();
        time = now;
    }

    boolean idle() {
        return queue.isEmpty();
    }

    /** The time up to which the instruction has been done. */
    long time() {
        return time;
    }

    /** Goes on from a time with the accesses that were left, and returns the time reached. */
    long resume(long start, long newLimit) {
        time = queue.isEmpty() ? Math.max(time, start) : queue.drain(Math.max(time, start), newLimit, base, op, planes);
        return time;
    }

    void pixel(int offset, int value) {
        int address = base + offset;
        if (bytes && time <= quietUntil && (address < watchedFrom || address >= watchedTo)) {
            memory.store(address, (byte) value);
            time += access;
        } else {
            fill(offset, 1, value);
        }
    }

    void fill(int offset, int count, int value) {
        int address = base + offset;
        long end = time + memory.wordsIn(address, count) * access;
        if (end > quietUntil || (address < watchedTo && address + count > watchedFrom)) {
            contend(offset, count, value);
            return;
        }
        if (bytes) {
            memory.store(address, count, (byte) value);
        } else {
            memory.write(address, count, value, op, planes);
        }
        time = end;
    }

    /** Fills the same run on so many rows, going down. */
    void fillRows(int first, int count, int rows, int value) {
        int width = memory.layout().width();
        // Where rows are whole words, each of these takes the same time.
        boolean alike = width % Integer.BYTES == 0;
        long each = memory.wordsIn(base + first, count) * access;
        for (int row = 0; row < rows; ) {
            int address = base + first - row * width;
            int free = bytes && alike ? unnoticed(rows - row, each) : 0;
            if (address + count > watchedFrom) {
                free = address < watchedTo ? 0 : Math.min(free, (address - watchedTo) / width + 1);
            }
            if (free > 0) {
                memory.storeRows(address, count, free, (byte) value);
                time += free * each;
                row += free;
            } else {
                fill(first - row++ * width, count, value);
            }
        }
    }

    /** Writes a trapezoid that is all on the page. The rows that might be noticed go one by one, to a sink. */
    void trapezoid(Trapezoid rows, int value, SpanSink singly) {
        while (rows.remaining() > 0) {
            if (bytes && memory.layout().width() % Integer.BYTES == 0) {
                rows.skip(storeUnnoticed(rows, (byte) value));
            }
            rows.emit(Math.min(1, rows.remaining()), singly);
        }
    }

    /**
     * Writes the steps of {@link SpanSink#octant} from one on, as far as they have eight unnoticed pixels. Returns the
     * next.
     */
    int octant(int centre, int first, int last, int[] ys, int value) {
        VideoMemory page = memory;
        int width = page.layout().width();
        int middle = base + centre;
        // The watched pixels are between these two distances from the centre's row.
        int row = centre / width;
        int near = Math.max(0, Math.max(watchedLowRow - row, row - watchedHighRow));
        int far = Math.max(watchedHighRow - row, row - watchedLowRow);
        int end = bytes ? first + unnoticed(last + 1 - first, 8 * access) : first;
        byte ink = (byte) value;
        int x = first;
        for (; x < end; x++) {
            int y = ys[x];
            if (x == 0 || x == y || (x >= near && x <= far) || (y >= near && y <= far)) {
                break;
            }
            page.store(middle + y * width + x, ink);
            page.store(middle + y * width - x, ink);
            page.store(middle - y * width + x, ink);
            page.store(middle - y * width - x, ink);
            page.store(middle + x * width + y, ink);
            page.store(middle + x * width - y, ink);
            page.store(middle - x * width + y, ink);
            page.store(middle - x * width - y, ink);
        }
        time += 8L * (x - first) * access;
        return x;
    }

    /** Writes a line that is all on the page. The pixels that might be noticed go one by one, to a sink. */
    void line(Bresenham line, int value, SpanSink singly) {
        while (line.remaining() > 0) {
            int free = bytes ? unnoticed(line.before(watchedLowRow, watchedHighRow), access) : 0;
            if (free == 0) {
                line.emit(1, singly);
            } else {
                line.store(free, memory, base, (byte) value);
                time += free * access;
            }
        }
    }

    /** Writes a pixel through another processor's port, at the same time as the next write. */
    void pixelAlongside(int offset, int value) {
        queue.fillAlongside(offset, value);
        keepUp();
    }

    /** Writes a different value to each pixel. The top byte of a value is its phase. */
    void block(int offset, int count, int[] values) {
        queue.block(offset, count, values);
        keepUp();
    }

    /** Spends the time of reading pixels. Their values were taken when the instruction began. */
    void read(int address, int count) {
        queue.read(address, count);
        keepUp();
    }

    /** How many of the processor's cycles one access takes. */
    long accessCycles() {
        return access / cycle;
    }

    void pause(long cycles) {
        if (quietUntil >= 0) {
            time += cycles * cycle;
        } else {
            queue.pause(cycles);
        }
    }

    /**
     * Stores the next rows of a trapezoid, up to one that is empty or might be noticed, and returns their number.
     * Finding all the runs first is quicker than storing each in turn, since the loop then has no call in it.
     */
    private int storeUnnoticed(Trapezoid rows, byte value) {
        int width = memory.layout().width();
        int end = watchedHighRow < rows.y() ? rows.remaining() : Math.min(rows.remaining(), watchedLowRow - rows.y());
        long reached = time;
        int row = 0;
        for (int address = base + rows.y() * width; row < end; row++, address += width) {
            int left = rows.left(row);
            int right = rows.right(row);
            long after = reached + Trapezoid.ROW_CYCLES * cycle + (((right + 3) >> 2) - (left >> 2)) * access;
            if (right == left || after > quietUntil) {
                break;
            }
            starts[row] = address + left;
            lengths[row] = right - left;
            reached = after;
        }
        memory.storeRuns(starts, lengths, row, value);
        time = reached;
        return row;
    }

    /** How many of some writes, each of which takes so long, would be over while it is quiet. */
    private int unnoticed(int writes, long each) {
        long spare = Math.max(0, quietUntil - time);
        return writes * each <= spare ? writes : (int) (spare / each);
    }

    private void contend(int offset, int count, int value) {
        queue.fill(offset, count, value);
        keepUp();
    }

    /** Makes what is queued, as far as the clock has been told to run. */
    private void keepUp() {
        time = queue.drain(time, limit, base, op, planes);
        listen();
    }

    private void listen() {
        boolean direct = queue.isEmpty() && controller.tap() == null;
        quietUntil = direct ? Math.min(limit - 1, arbiter.quietUntil()) : -1;
        if (watchedFrom != arbiter.watchedFrom() || watchedTo != arbiter.watchedTo() || watchedBase != base) {
            watchedFrom = arbiter.watchedFrom();
            watchedTo = arbiter.watchedTo();
            watchedBase = base;
            watchedLowRow = Math.floorDiv(watchedFrom - base, memory.layout().width());
            watchedHighRow = Math.floorDiv(watchedTo - 1 - base, memory.layout().width());
        }
        bytes = memory.takesBytes(op, planes);
    }
}
