package flyback.machine.video;

import flyback.machine.memory.MemoryPort;

/**
 * Stands between the processor and the memory that the controller is reading.
 *
 * <p>Most writes cannot be noticed at once, because the beam is on another row. The arbiter says which, so that the
 * processor can make them in bulk and leave the controller behind. For the rest it catches the controller up, word by
 * word, and applies the rules of the {@link MemoryPort}.
 */
public final class MemoryArbiter {
    private final VideoController controller;

    private long quietUntil = -1;
    private int watchedFrom;
    private int watchedTo;

    MemoryArbiter(VideoController controller) {
        this.controller = controller;
    }

    /** Forgets what is known, because the controller's registers have been written. */
    void forget() {
        quietUntil = -1;
    }

    /** The last time at which these pixels may be written with no more said. It may have passed. */
    public long unnoticedUntil(int address, int count) {
        return address >= watchedTo || address + count <= watchedFrom ? quietUntil : -1;
    }

    /** Asks for the port, and returns the time at which to ask again, or the same time if the access may go ahead. */
    public long request(long time) {
        controller.disturb(time);
        MemoryPort port = controller.board().chips().port();
        if (port != MemoryPort.DUAL) {
            return port == MemoryPort.SINGLE && controller.inPicture() ? controller.lineEnd() : time;
        }
        if (time > quietUntil) {
            quietUntil = controller.steadyUntil();
            int start = controller.rowStart();
            boolean scattered = start == AddressGenerator.SCATTERED;
            watchedFrom = scattered ? 0 : start;
            watchedTo = scattered
                    ? Integer.MAX_VALUE
                    : start + controller.memory().layout().width();
        }
        return time;
    }

    /** Tells of a pixel value on the bus, straight after a granted request. */
    public void accessed(int value) {
        if (controller.board().chips().port() == MemoryPort.SNOW && controller.inPicture()) {
            controller.spoilFetch(value);
        }
    }
}
