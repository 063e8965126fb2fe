package flyback.monitor.panel;

import flyback.signal.time.Time;

/** Refreshed neon: a cell glows only while its row is selected, and its column ends the glow early for a grey. */
record PulseWidth(RowScan scan) implements Modulation {
    /** Sixteen greys, as on the portable computers that had such panels. From memory. */
    private static final int STEPS = 15;

    @Override
    public int pulses() {
        return STEPS;
    }

    @Override
    public long cyclePicos() {
        return scan.framePicos();
    }

    @Override
    public long delayPicos(int row) {
        return scan.delayPicos(row);
    }

    @Override
    public long startPicos(int pulse, long cyclePicos) {
        return pulse * scan.slotPicos() / STEPS;
    }

    @Override
    public long lengthPicos(int pulse, long cyclePicos) {
        return startPicos(pulse + 1, cyclePicos) - startPicos(pulse, cyclePicos);
    }

    @Override
    public double peak() {
        return scan.multiplex();
    }

    @Override
    public int codes() {
        return STEPS + 1;
    }

    @Override
    public int code(int level, int place) {
        return Gamma.nearestStep(level, STEPS);
    }

    @Override
    public int pulsesOf(int code) {
        return (1 << code) - 1;
    }

    @Override
    public String describe(int code) {
        return "for " + code + "/" + STEPS + " of its row's " + Time.format(scan.slotPicos());
    }
}
