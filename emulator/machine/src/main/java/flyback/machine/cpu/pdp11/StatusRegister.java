package flyback.machine.cpu.pdp11;

/** The status register of a simple device, with the request for an interrupt that goes with it. */
final class StatusRegister {
    private static final int READY = 0200;
    private static final int ENABLE = 0100;

    private final int vector;
    private boolean ready;
    private boolean enabled;
    private boolean requesting;

    StatusRegister(int vector, boolean ready) {
        this.vector = vector;
        this.ready = ready;
    }

    int read() {
        return (ready ? READY : 0) | (enabled ? ENABLE : 0);
    }

    /** A write to a serial device. Enabling one that is ready interrupts at once. */
    void write(int word) {
        boolean enables = (word & ENABLE) != 0;
        requesting = enables && (requesting || (ready && !enabled));
        enabled = enables;
    }

    /** A write to the line clock. Only a tick interrupts, and a 0 clears the ready bit. */
    void writeClock(int word) {
        enabled = (word & ENABLE) != 0;
        ready &= (word & READY) != 0;
        requesting &= enabled && ready;
    }

    boolean ready() {
        return ready;
    }

    void setReady(boolean on) {
        ready = on;
        requesting = on && enabled;
    }

    /** The vector through which it wants to interrupt, or 0. */
    int request() {
        return requesting ? vector : 0;
    }

    void acknowledge() {
        requesting = false;
    }
}
