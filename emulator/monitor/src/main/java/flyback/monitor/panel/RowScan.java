package flyback.monitor.panel;

import flyback.signal.time.Time;

/**
 * A scan that selects one row at a time from the top, on the panel's own clock, which starts at time 0.
 *
 * @param multiplex how many rows take turns; a panel with more has several groups, which are scanned at once
 * @param slotPicos how long each row is selected
 */
record RowScan(int rows, int multiplex, long slotPicos) {
    static RowScan at(double hertz, int rows, int multiplex) {
        return new RowScan(rows, multiplex, Math.round(Time.SECOND / hertz / multiplex));
    }

    long framePicos() {
        return multiplex * slotPicos;
    }

    /** How far into each frame a row is selected. */
    long delayPicos(int row) {
        return (rows - 1 - row) % multiplex * slotPicos;
    }

    /** The first time, from the given one on, at which a row is selected. */
    long nextPicos(int row, long timePicos) {
        return timePicos + Math.floorMod(delayPicos(row) - timePicos, framePicos());
    }
}
