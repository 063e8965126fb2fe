package flyback.monitor.panel;

import flyback.signal.time.Time;

/**
 * Thin-film EL: a row has one pulse in each frame, whose light is fixed, so brightness is proportional to the frame
 * rate. A grey cell is lit in only some frames of every four, out of step with its neighbours.
 */
record FrameSkipping(RowScan scan) implements Modulation {
    /** Four frames then take a 60th of a second, so that no grey flickers. An estimate, as is the next. */
    static final double USUAL_HERTZ = 240;

    private static final long PULSE_PICOS = 8 * Time.MICROSECOND;
    private static final int FRAMES = 4;

    /** For each grey, the frames in which the first cell of a square is lit. */
    private static final int[] PATTERNS = {0b0000, 0b0001, 0b0101, 0b0111, 0b1111};

    /** How many frames behind it each cell of the square is. Those on a diagonal are half a cycle apart. */
    private static final int[] LAGS = {0, 1, 3, 2};

    @Override
    public int pulses() {
        return FRAMES;
    }

    @Override
    public long cyclePicos() {
        return FRAMES * scan.framePicos();
    }

    @Override
    public long delayPicos(int row) {
        return scan.delayPicos(row);
    }

    @Override
    public long startPicos(int pulse, long cyclePicos) {
        return pulse * scan.framePicos();
    }

    @Override
    public long lengthPicos(int pulse, long cyclePicos) {
        return PULSE_PICOS;
    }

    @Override
    public double peak() {
        return Time.SECOND / USUAL_HERTZ / PULSE_PICOS;
    }

    @Override
    public int codes() {
        return 1 << FRAMES;
    }

    @Override
    public int code(int level, int place) {
        int shifted = PATTERNS[Gamma.nearestStep(level, FRAMES)] << LAGS[place];
        return (shifted | (shifted >> FRAMES)) & (codes() - 1);
    }

    @Override
    public int pulsesOf(int code) {
        return code;
    }

    @Override
    public String describe(int code) {
        return "in " + Integer.bitCount(code) + " of every " + FRAMES + " frames";
    }
}
