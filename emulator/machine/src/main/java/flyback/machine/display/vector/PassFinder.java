package flyback.machine.display.vector;

import flyback.machine.display.Load;
import flyback.signal.time.Time;
import java.util.function.LongConsumer;

/**
 * Divides the work of a VT11 that a CPU drives into passes, for the observers and the instruments. The hardware has no
 * such thing, and the division never holds it up. A pass ends when the picture is seen to begin again. Times are in
 * picoseconds, and all the limits here are Flyback's own choice.
 */
final class PassFinder {
    /** A picture that repeats sooner than this is counted several times to a pass. */
    private static final long SHORTEST = Time.MILLISECOND;

    /** An absolute point that comes again sooner than this, at another place, is taken to be a word that is reused. */
    private static final long SHORTEST_MOVING = 8 * Time.MILLISECOND;

    /** A picture that is not drawn again has ended after so long with no light, or so long in all. */
    private static final long LONGEST_DARK = 100 * Time.MILLISECOND;

    private static final long LONGEST = Time.SECOND;

    private final long wantedPeriod;
    private final LongConsumer retrace;

    /** For each byte of core: the number of the pass that last executed it, plus 1, and where that left the beam. */
    private final long[] executedIn;

    private final int[] places;
    private long passes;
    private long start;
    private boolean blank = true;
    private long deadline;
    private long busy;
    private long bytes;
    private long lastPeriod;
    private long lastBusy;
    private long lastBytes;

    /**
     * Starts the first pass at time 0.
     *
     * @param wantedPeriod how long a pass may take, and how long one lasts that draws nothing
     * @param retrace is given the start time of each pass after the first
     */
    PassFinder(int coreBytes, long wantedPeriod, LongConsumer retrace) {
        this.wantedPeriod = wantedPeriod;
        this.retrace = retrace;
        executedIn = new long[coreBytes];
        places = new int[coreBytes];
        deadline = wantedPeriod;
    }

    /** An item that is lit, or an absolute point, is about to be drawn, and will leave the beam at a place. */
    void drawing(long time, int address, int x, int y, boolean lit, boolean absolute) {
        int place = x << 16 | (y & 0xFFFF);
        boolean again = executedIn[address] == passes + 1
                && ((lit && places[address] == place) || (absolute && time - start >= SHORTEST_MOVING));
        if ((again || (lit && blank)) && time - start >= SHORTEST) {
            endPass(time);
        }
        executedIn[address] = passes + 1;
        places[address] = place;
        if (lit) {
            blank = false;
            deadline = Math.min(time + LONGEST_DARK, start + LONGEST);
        }
    }

    /** The VT11 has been at work for so long, and has fetched so many bytes. */
    void worked(long picos, int fetchedBytes) {
        busy += picos;
        bytes += fetchedBytes;
    }

    /** When this pass ends if the picture has not begun again by then. */
    long deadline() {
        return deadline;
    }

    void endPass(long time) {
        passes++;
        lastPeriod = time - start;
        lastBusy = Math.min(busy, lastPeriod);
        lastBytes = bytes;
        start = time;
        deadline = time + wantedPeriod;
        blank = true;
        busy = 0;
        bytes = 0;
        retrace.accept(time);
    }

    long passes() {
        return passes;
    }

    long start() {
        return start;
    }

    /** A time by which at most one more pass can have ended. */
    long frameEndPicos(long now) {
        return now + SHORTEST;
    }

    Load load() {
        return lastPeriod == 0
                ? new Load(0, 0, 0)
                : new Load(
                        1 / Time.seconds(lastPeriod),
                        lastBytes,
                        lastBusy / (double) Math.min(lastPeriod, wantedPeriod));
    }
}
