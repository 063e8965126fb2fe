package flyback.machine.controller;

import flyback.hardware.VideoRegister;
import flyback.signal.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The controller's own small program: wait for a position, write a register or a table entry. It runs from the top
 * in every field. One list can be written while another runs; the new one takes over when the next field begins.
 */
public final class RasterList {
    /** In entries. Enough for a wait and three writes on each row of the tallest mode. */
    public static final int CAPACITY = 16_384;

    /** As a wait's column: the start of the horizontal blanking before the row. */
    public static final int BLANKING = -1;

    /** An estimate: the Amiga's copper takes eight low-resolution dots over a write. */
    private static final int DOTS_PER_WRITE = 4;

    private static final long FINISHED = Long.MAX_VALUE;
    private static final VideoRegister[] REGISTERS = VideoRegister.values();

    private enum Action {
        WAIT,
        TABLE,
        REGISTER
    }

    private static final class Entries {
        final Action[] actions = new Action[CAPACITY];
        final int[] targets = new int[CAPACITY];
        final int[] values = new int[CAPACITY];
        int size;
    }

    private Entries writing = new Entries();
    private Entries ready = new Entries();
    private Entries running = new Entries();
    private boolean handOver;
    private int next;
    private long due = FINISHED;
    private long fieldStart;
    private int field;

    RasterList() {}

    /** Starts a new, empty list. */
    public void begin() {
        writing.size = 0;
    }

    /** Adds a wait for a pixel, with row 0 at the bottom. The column may be {@link #BLANKING}. */
    public void addWait(int row, int column) {
        add(Action.WAIT, row, column);
    }

    public void addTableWrite(int index, int rgb) {
        add(Action.TABLE, index, rgb);
    }

    public void addRegisterWrite(VideoRegister register, int value) {
        add(Action.REGISTER, register.ordinal(), value);
    }

    void end() {
        Entries written = writing;
        writing = ready;
        ready = written;
        handOver = true;
        begin();
    }

    void clear() {
        begin();
        running.size = 0;
        handOver = false;
        due = FINISHED;
    }

    boolean idle() {
        return running.size == 0 && !handOver;
    }

    /** The number of the dot before which the next entry acts; {@link Long#MAX_VALUE} if the list has ended. */
    long due() {
        return due;
    }

    void beginField(long dot, int number) {
        if (handOver) {
            Entries retired = running;
            running = ready;
            ready = retired;
            handOver = false;
        }
        fieldStart = dot;
        field = number;
        next = 0;
        due = dot;
    }

    /** Carries out the entries that are due at a dot. A wait for a position that has passed takes no time. */
    void run(long dot, ScanTiming timing, RegisterFile registers, LookupTable table, @Nullable VideoTap tap) {
        while (due <= dot) {
            if (next == running.size) {
                due = FINISHED;
                return;
            }
            int target = running.targets[next];
            int value = running.values[next];
            due = dot + DOTS_PER_WRITE;
            switch (running.actions[next++]) {
                case TABLE -> {
                    boolean changed = table.write(target, value);
                    if (tap != null) {
                        tap.tableWritten(timing.timeOf(dot), target, value, changed, true);
                    }
                }
                case REGISTER -> {
                    registers.set(REGISTERS[target], value);
                    if (tap != null) {
                        tap.registerWritten(timing.timeOf(dot), REGISTERS[target], value, true);
                    }
                }
                case WAIT -> {
                    VideoMode mode = timing.mode();
                    int intoLine = value == BLANKING ? 0 : mode.across().blanking() + value * mode.dotsPerPixel();
                    due = fieldStart + timing.dotsToRow(field, target) + intoLine;
                }
            }
        }
    }

    /** Throws a {@link Refusal} if a list that already has this many entries is full. */
    public static void checkRoom(int entries) {
        if (entries == CAPACITY) {
            throw new Refusal("the raster list is full: it holds " + CAPACITY + " entries");
        }
    }

    private void add(Action action, int target, int value) {
        checkRoom(writing.size);
        writing.actions[writing.size] = action;
        writing.targets[writing.size] = target;
        writing.values[writing.size++] = value;
    }
}
