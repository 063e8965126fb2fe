package flyback.instruments.debug;

import flyback.machine.controller.LinearScan;
import flyback.machine.controller.PixelRun;
import flyback.machine.memory.PlaneMap;
import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers who wrote each pixel of memory, and what each pixel of the screen was when it was last scanned. */
public final class PixelHistory {
    /** In place of an address: the pixel showed a value that was being written elsewhere. */
    public static final int SNOW = -2;
    /**
     * A pixel as the beam last showed it.
     *
     * @param address -1 if the page is encoded, or {@link #SNOW}
     * @param stored the value that was read from that address, or the one that made the snow
     * @param value the table entry or direct colour that it selected
     * @param entry the colour that its value stood for then
     */
    public record Scanned(
            long time,
            int address,
            int stored,
            int value,
            int entry,
            int drive,
            @Nullable Cause drawn,
            @Nullable Cause coloured) {}

    /**
     * A write to memory.
     *
     * @param address of the last pixel that it wrote
     * @param byHost whether it came over the CPU's bus, and not from the display processor
     */
    public record Store(long timePicos, int address, boolean byHost) {}

    private static final class Row {
        final long[] times;
        final int[] addresses;
        final int[] stored;
        final int[] values;
        final int[] entries;
        final int[] drives;
        final @Nullable Cause[] drawn;
        final @Nullable Cause[] coloured;

        Row(int width) {
            times = new long[width];
            addresses = new int[width];
            stored = new int[width];
            values = new int[width];
            entries = new int[width];
            drives = new int[width];
            drawn = new Cause[width];
            coloured = new Cause[width];
            Arrays.fill(times, -1);
        }
    }

    private final VideoMemory memory;
    private final @Nullable Cause[] writers;
    private final @Nullable Row[] rows;

    /** What has been fetched on this line, and is on its way to being shown. */
    private final Row fetched;

    private @Nullable Cause lastWriter;

    /** The parts of the last {@link Store}, which are kept apart so that a write allocates nothing. */
    private long lastStorePicos = Time.NEVER;

    private int lastStoreAddress;
    private boolean lastStoreByHost;

    /** Pixels that the mode has kept from the memory of an earlier history keep their writers. */
    PixelHistory(VideoMemory memory, LinearScan scan, @Nullable PixelHistory earlier) {
        this.memory = memory;
        writers = new Cause[memory.layout().totalPixels()];
        rows = new Row[memory.layout().height()];
        fetched = new Row(memory.layout().width());
        PlaneMap old = scan.carriedFrom();
        if (old != null && earlier != null && earlier.isOf(old.memory())) {
            PlaneMap planes = Objects.requireNonNull(scan.planes());
            for (int address = 0; address < writers.length; address++) {
                int origin = planes.addressIn(old, address);
                writers[address] = origin == PlaneMap.ABSENT ? null : earlier.writers[origin];
            }
        }
    }

    public Optional<Scanned> at(int x, int y) {
        Row row = memory.layout().contains(x, y) ? rows[y] : null;
        return row == null || row.times[x] < 0
                ? Optional.empty()
                : Optional.of(new Scanned(
                        row.times[x],
                        row.addresses[x],
                        row.stored[x],
                        row.values[x],
                        row.entries[x],
                        row.drives[x],
                        row.drawn[x],
                        row.coloured[x]));
    }

    /** The drive with which a pixel was last scanned. */
    public int drive(int x, int y) {
        Row row = memory.layout().contains(x, y) ? rows[y] : null;
        return row == null ? 0 : row.drives[x];
    }

    /** The latest write to memory. */
    public Optional<Store> lastStore() {
        return lastStorePicos == Time.NEVER
                ? Optional.empty()
                : Optional.of(new Store(lastStorePicos, lastStoreAddress, lastStoreByHost));
    }

    boolean isOf(VideoMemory other) {
        return memory.equals(other);
    }

    void stored(PixelRun run, @Nullable Cause cause) {
        Arrays.fill(writers, run.address(), run.address() + run.count(), cause);
        lastStorePicos = run.timeOf(run.count() - 1);
        lastStoreAddress = run.address() + run.count() - 1;
        lastStoreByHost = run.byHost();
        lastWriter = cause;
    }

    void snow(int from, int to, int value) {
        Arrays.fill(fetched.addresses, from, to, SNOW);
        Arrays.fill(fetched.stored, from, to, value);
        Arrays.fill(fetched.drawn, from, to, lastWriter);
    }

    void fetched(int from, int to, int[] addresses) {
        for (int x = from; x < to; x++) {
            fetched.addresses[x] = addresses[x];
            fetched.stored[x] = addresses[x] < 0 ? 0 : memory.read(addresses[x]);
            fetched.drawn[x] = addresses[x] < 0 ? null : writers[addresses[x]];
        }
    }

    void shown(long time, int x, int y, int value, int entry, int drive, @Nullable Cause coloured) {
        Row row = rows[y];
        if (row == null) {
            row = new Row(memory.layout().width());
            rows[y] = row;
        }
        row.times[x] = time;
        row.addresses[x] = fetched.addresses[x];
        row.stored[x] = fetched.stored[x];
        row.values[x] = value;
        row.entries[x] = entry;
        row.drives[x] = drive;
        // Storing a reference costs more than reading one, and most are as they were in the last frame.
        if (!Objects.equals(row.drawn[x], fetched.drawn[x]) || !Objects.equals(row.coloured[x], coloured)) {
            row.drawn[x] = fetched.drawn[x];
            row.coloured[x] = coloured;
        }
    }
}
