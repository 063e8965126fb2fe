package flyback.monitor.panel;

import flyback.monitor.light.Exposure;

/** The cells of a panel. For each row, the stretches of time follow one another with no gap. */
interface Cells {
    /**
     * Gives a row its new values, at the time that its last stretch ended.
     *
     * @param settled whether cells that are slow to respond are to be taken straight to their new state
     */
    void write(RowLog.Write write, long timePicos, boolean settled);

    /**
     * Adds the light that a row gives off during a stretch in which it is not written.
     *
     * @param fused whether pulses that are too quick for an eye are replaced by their mean
     */
    void shine(int row, long fromPicos, long toPicos, boolean fused, Exposure exposure);

    /** How a cell is being driven, as of the last write and stretch of its row, in words for the user. */
    String describe(int column, int row);
}
