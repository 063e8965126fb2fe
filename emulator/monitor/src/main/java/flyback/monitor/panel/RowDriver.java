package flyback.monitor.panel;

import org.jspecify.annotations.Nullable;

/** Writes whole rows: each as the signal completes it, or from a frame store when a scan next selects it. */
final class RowDriver implements Controller {
    private final RowLog log;
    private final @Nullable RowScan scan;

    /** The scan is null if the rows follow the signal. */
    RowDriver(RowLog log, @Nullable RowScan scan) {
        this.log = log;
        this.scan = scan;
    }

    @Override
    public void row(long timePicos, int row, int[] values) {
        log.post(scan == null ? timePicos : scan.nextPicos(row, timePicos), row, values);
    }

    @Override
    public void endField(long timePicos) {
        // No row waits for the end of a field.
    }

    @Override
    public void advance(long timePicos) {
        // Each row was posted as it came.
    }
}
