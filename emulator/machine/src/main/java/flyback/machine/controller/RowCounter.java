package flyback.machine.controller;

/**
 * The address counter and row scan counter of a linear scan, with the {@link LinearRegister}s that drive them. It gives
 * the linear address at which the current scan line begins. Scans count from the top.
 */
final class RowCounter {
    private final int[] registers = new int[LinearRegister.values().length];
    private final int scansPerRow;
    private final int wrapPixels;

    /** What the registers held at the moments at which they act. */
    private int start;

    private int presetScan;
    private int pan;

    private int rowAddress;
    private int rowScan;
    private boolean belowSplit;

    /** Starts with registers that show page 0. Addresses wrap to 0 after so many pixels. */
    RowCounter(VideoMode mode, int wrapPixels) {
        this.wrapPixels = wrapPixels;
        scansPerRow = mode.scansPerRow();
        for (LinearRegister register : LinearRegister.values()) {
            registers[register.ordinal()] = atReset(register, mode);
        }
    }

    static int atReset(LinearRegister register, VideoMode mode) {
        return switch (register) {
            case START, PRESET_SCAN, PAN -> 0;
            case PITCH -> mode.width();
            case PAN_BELOW_SPLIT -> 1;
            case LINE_COMPARE -> mode.down().visible();
        };
    }

    int wrapPixels() {
        return wrapPixels;
    }

    int get(LinearRegister register) {
        return registers[register.ordinal()];
    }

    /** The value that this picture is scanned with. */
    int inEffect(LinearRegister register) {
        return register == LinearRegister.START
                ? start
                : register == LinearRegister.PRESET_SCAN ? presetScan : get(register);
    }

    void set(LinearRegister register, int value) {
        registers[register.ordinal()] = value;
    }

    void latchStart() {
        start = get(LinearRegister.START);
    }

    void latchPan() {
        pan = get(LinearRegister.PAN);
    }

    /** Puts the counters where they would be on a scan, if the registers had not changed since vertical sync. */
    void seek(int scan) {
        presetScan = get(LinearRegister.PRESET_SCAN) % scansPerRow;
        int compare = get(LinearRegister.LINE_COMPARE);
        belowSplit = scan > compare;
        int scans = belowSplit ? scan - compare - 1 : scan + presetScan;
        rowAddress = ((belowSplit ? 0 : start) + scans / scansPerRow * get(LinearRegister.PITCH)) % wrapPixels;
        rowScan = scans % scansPerRow;
        latchPan();
    }

    /** Goes on from a scan to the next. */
    void scanEnded(int scan) {
        if (scan == get(LinearRegister.LINE_COMPARE)) {
            belowSplit = true;
            rowAddress = 0;
            rowScan = 0;
        } else if (++rowScan == scansPerRow) {
            rowAddress = (rowAddress + get(LinearRegister.PITCH)) % wrapPixels;
            rowScan = 0;
        }
        latchPan();
    }

    boolean belowSplit() {
        return belowSplit;
    }

    /** The linear address of a column of this scan. */
    int addressOf(int column) {
        boolean pans = !belowSplit || get(LinearRegister.PAN_BELOW_SPLIT) != 0;
        return (rowAddress + (pans ? pan : 0) + column) % wrapPixels;
    }
}
