package flyback.machine.controller;

import flyback.machine.memory.MemoryPort;

/**
 * Stands between the memory that the controller is reading and its masters: the display processor, and a host.
 *
 * <p>Most writes cannot be noticed at once, because the beam is on another row. The arbiter says which, so that a
 * master can make them in bulk and leave the controller behind. For the rest it catches the controller up, word by
 * word, and applies the rules of the {@link MemoryPort}.
 */
public final class MemoryArbiter {
    /**
     * How many lines after the beam's are watched for a master that fills an area. More were measured to gain nothing.
     */
    private static final int LINES_AHEAD = 7;

    private final VideoController controller;
    private final ScanGenerator scan;

    private long quietUntil = -1;

    /** The line that all this is known for: its first dot, where its row lies, and whether that is read in order. */
    private long lineStart;

    private int rowStart;
    private boolean straight;

    private int watchedFrom;
    private int watchedTo;

    /** How many lines after that one are watched too. */
    private int linesAhead;

    MemoryArbiter(VideoController controller, ScanGenerator scan) {
        this.controller = controller;
        this.scan = scan;
    }

    /**
     * The first time, at or after another, at which a master may use memory. Only a single port makes it wait, until
     * the visible part of the line is over. Any thread may ask.
     */
    public static long grantPicos(MemoryPort port, ScanTiming timing, long timePicos) {
        if (port != MemoryPort.SINGLE || timing.blanked(timing.dotAt(timePicos))) {
            return timePicos;
        }
        return timing.linesAfter(timePicos, 1);
    }

    /** Forgets what is known, because the controller's registers have been written. */
    void forget() {
        quietUntil = -1;
    }

    /** The last time at which these pixels may be written with no more said. It may have passed. */
    public long unnoticedUntil(int address, int count) {
        if (linesAhead > 0 && controller.tap() != null) {
            // An instrument that has just been attached must hear of each line before the writes that follow it.
            return -1;
        }
        if (address >= watchedTo || address + count <= watchedFrom) {
            return quietUntil;
        }
        // Pixels that lie ahead of the beam may be written until it comes for them.
        boolean ahead = straight && lineStart == scan.lineStart();
        return ahead ? Math.min(quietUntil, scan.fetchTime(Math.max(address, watchedFrom) - rowStart)) : -1;
    }

    /** The last time at which a pixel outside the watched addresses may be written with no more said. */
    public long quietUntil() {
        return quietUntil;
    }

    /** The first of the addresses that the controller may yet read while it is {@linkplain #quietUntil quiet}. */
    public int watchedFrom() {
        return watchedFrom;
    }

    public int watchedTo() {
        return watchedTo;
    }

    /** Asks for the port, and returns the time at which to ask again, or the same time if the access may go ahead. */
    public long request(long time) {
        return request(time, 0);
    }

    /**
     * The same for a master that is filling an area, and so will stay near one row. The rows of the next few lines are
     * watched as well, so that it need not ask again at the end of each line.
     */
    public long requestForArea(long time) {
        return request(time, LINES_AHEAD);
    }

    private long request(long time, int mostAhead) {
        controller.disturb(time);
        MemoryPort port = controller.board().chips().port();
        if (port != MemoryPort.DUAL) {
            return grantPicos(port, controller.timing(), time);
        }
        if (time > quietUntil) {
            watch(controller.tap() == null ? Math.min(mostAhead, scan.linesForeseen()) : 0);
        } else if (linesAhead > 0) {
            // A master has come to the watched rows, so from now on only the beam's own is watched.
            watch(0);
        }
        if (straight && lineStart == scan.lineStart()) {
            watchedFrom = rowStart + scan.fetched();
        }
        return time;
    }

    /** Tells of a pixel value on the bus, straight after a granted request. */
    public void accessed(int value) {
        if (controller.snows()) {
            scan.spoilFetch(value);
        }
    }

    /** Watches this line's row, and those of up to so many more lines while each lies just below the last. */
    private void watch(int mostAhead) {
        int width = scan.memory().layout().width();
        lineStart = scan.lineStart();
        rowStart = scan.rowStart(0);
        boolean scattered = rowStart == AddressGenerator.SCATTERED;
        watchedFrom = scattered ? 0 : rowStart;
        watchedTo = scattered ? Integer.MAX_VALUE : rowStart + width;
        for (linesAhead = 0; linesAhead < mostAhead; linesAhead++) {
            int next = scan.rowStart(linesAhead + 1);
            // With zoom a row is read again, and with interlace one is passed over.
            if (next == AddressGenerator.SCATTERED || next > watchedFrom || next < watchedFrom - 2 * width) {
                break;
            }
            watchedFrom = next;
        }
        straight = linesAhead == 0 && !scattered && scan.straight();
        quietUntil = scan.steadyUntil(linesAhead);
    }
}
