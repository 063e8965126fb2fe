package flyback.monitor.panel;

/** Takes the rows of a picture on a panel's own grid. A row that has not changed is not sent again. */
interface RowSink {
    /** A row has new values, one for each column. The caller reuses the array. */
    void row(long timePicos, int row, int[] values);
}
