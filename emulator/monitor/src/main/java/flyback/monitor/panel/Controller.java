package flyback.monitor.panel;

/**
 * A panel's timing controller. It takes each row as the signal completes it, and posts it in a {@link RowLog} for the
 * time at which the cells will get it. The values are 0xRRGGBB for a colour panel, and otherwise one 8-bit level.
 */
interface Controller extends RowSink {
    /** The signal has completed a field or a pass. */
    void endField(long timePicos);

    /** Posts all the writes that begin before a time, if it has any that are waiting their turn. */
    void advance(long timePicos);
}
