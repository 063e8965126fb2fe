package flyback.machine.drawing.scanconversion;

/** Receives runs of pixels, with y up. Unlike a {@link SpanSink}, it keeps no time and no trace. */
public interface RunSink {
    /** A run of pixels on row y, from column x to the right. */
    void span(int x, int y, int length);
}
