package flyback.machine.bus;

import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.processor.Activity;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The test points on the host's side of the bus: what it spends its time on, and which of its lines is running. */
public final class HostProbe {
    private final Listeners<HostListener> listeners = new Listeners<>();
    private final Listeners<Supplier<SourcePosition>> locators = new Listeners<>();
    private volatile @Nullable Supplier<SourcePosition> locator;
    private long writeDigest;

    /** Adds a listener, which must be done before the clock first runs. */
    public Connection addListener(HostListener listener) {
        return listeners.add(listener);
    }

    /** Whether the host needs to report its activity at all. The host's own thread may ask. */
    public boolean hasListeners() {
        return !listeners.isEmpty();
    }

    /** Tells the listeners, on the machine's thread, that the host does something else from a time on. */
    public void report(long timePicos, Activity activity) {
        for (int i = 0; i < listeners.size(); i++) {
            listeners.get(i).activityChanged(timePicos, activity);
        }
    }

    /**
     * Asks a host that cannot tell its own line, as a Java program cannot, to find it in this way. That is slow, so it
     * is done only while an instrument asks. Of several locators, the latest is used.
     */
    public Connection addLocator(Supplier<SourcePosition> added) {
        Connection connection = locators.add(added);
        locator = added;
        return () -> {
            connection.disconnect();
            locator = locators.isEmpty() ? null : locators.get(locators.size() - 1);
        };
    }

    /** The locator to use, or null if no instrument wants lines. The host's own thread may ask. */
    public @Nullable Supplier<SourcePosition> locator() {
        return locator;
    }

    /** Notes, on the machine's thread, that a host whose program may not repeat has written a value to a place. */
    public void wrote(long timePicos, long place, long value) {
        writeDigest = mix(mix(mix(writeDigest, timePicos), place), value);
    }

    /** A hash of all the writes that have been noted, by which two runs can be compared. */
    public long writeDigest() {
        return writeDigest;
    }

    /** Adds a word to a hash. The multiplier is 2^64 divided by the golden ratio, as in Fibonacci hashing. */
    public static long mix(long digest, long word) {
        return Long.rotateLeft((digest ^ word) * 0x9E3779B97F4A7C15L, 29);
    }
}
