package flyback.instruments.debug;

import flyback.machine.controller.LinearScan;
import flyback.machine.controller.PixelRun;
import flyback.machine.controller.ShownRun;
import flyback.machine.memory.PlaneMap;
import flyback.machine.memory.VideoMemory;
import flyback.signal.time.Time;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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

    private final VideoMemory memory;
    private final CauseNumbers causes;

    /** The number of the cause that wrote each address. */
    private final int[] writers;
    /** The last finished scan of each row; null until there has been one. */
    private final @Nullable ScannedRow[] rows;

    /** The scan that the beam is making. */
    private ScannedRow scanning;

    /** The parts of the last {@link Store}, which are kept apart so that a write allocates nothing. */
    private long lastStorePicos = Time.NEVER;

    private int lastStoreAddress;
    private boolean lastStoreByHost;

    /** Pixels that the mode has kept from the memory of an earlier history keep their writers. */
    PixelHistory(VideoMemory memory, LinearScan scan, CauseNumbers causes, @Nullable PixelHistory earlier) {
        this.memory = memory;
        this.causes = causes;
        writers = new int[memory.layout().totalPixels()];
        rows = new ScannedRow[memory.layout().height()];
        scanning = new ScannedRow(memory.layout().width());
        PlaneMap old = scan.carriedFrom();
        if (old != null && earlier != null && earlier.isOf(old.memory())) {
            PlaneMap planes = Objects.requireNonNull(scan.planes());
            for (int address = 0; address < writers.length; address++) {
                int origin = planes.addressIn(old, address);
                writers[address] = origin == PlaneMap.ABSENT ? CauseNumbers.NONE : earlier.writers[origin];
            }
        }
    }

    public Optional<Scanned> at(int x, int y) {
        return Optional.ofNullable(lastScanOf(x, y)).map(scan -> scan.at(x, causes));
    }

    /** The drive with which a pixel was last scanned. */
    public int drive(int x, int y) {
        ScannedRow scan = lastScanOf(x, y);
        return scan == null ? 0 : scan.driveAt(x);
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
        Arrays.fill(writers, run.address(), run.address() + run.count(), causes.numberOf(cause));
        lastStorePicos = run.timeOf(run.count() - 1);
        lastStoreAddress = run.address() + run.count() - 1;
        lastStoreByHost = run.byHost();
    }

    void snow(int from, int to, int value) {
        scanning.snow(from, to, value, writers[lastStoreAddress]);
    }

    void fetched(int from, int to, int[] addresses) {
        scanning.fetched(from, to, addresses, memory, writers);
    }

    void shown(ShownRun run, TableWriters table) {
        scanning.shown(run, table);
    }

    /** The finished scan takes the place of the row's last, whose arrays then serve for the next line. */
    void lineEnded() {
        if (!scanning.isEmpty()) {
            ScannedRow replaced = rows[scanning.row()];
            rows[scanning.row()] = scanning;
            scanning =
                    replaced != null ? replaced : new ScannedRow(memory.layout().width());
        }
        scanning.clear();
    }

    void forEachArrayOfCauses(Consumer<int[]> action) {
        action.accept(writers);
        scanning.forEachArrayOfCauses(action);
        for (ScannedRow row : rows) {
            if (row != null) {
                row.forEachArrayOfCauses(action);
            }
        }
    }

    private @Nullable ScannedRow lastScanOf(int x, int y) {
        if (scanning.hasShown(x, y)) {
            return scanning;
        }
        ScannedRow finished = memory.layout().contains(x, y) ? rows[y] : null;
        return finished != null && finished.hasShown(x, y) ? finished : null;
    }
}
