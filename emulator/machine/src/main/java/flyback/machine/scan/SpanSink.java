package flyback.machine.scan;

/** Takes the pixels that a scan converter chooses. It knows their paint and their cost; the converter knows neither. */
public interface SpanSink {
    /** A run of pixels on row y, from column x to the right. It may lie partly or wholly outside the clip. */
    void span(int x, int y, int length);

    default void pixel(int x, int y) {
        span(x, y, 1);
    }

    /** A pixel that one of several processors writes, in the same cycle as the next. */
    default void pixelAlongside(int x, int y) {
        pixel(x, y);
    }

    /** So many pixels of a line have been left out before the next, because they are outside the clip. */
    default void passOver(int pixels) {}

    /** Cycles of the algorithm that choose no pixel, such as moving an edge on by a row. */
    default void steps(int count) {}

    /** A decision value, and the pixel that it chose. A trace shows these; a display ignores them. */
    default void decided(double value, int x, int y) {}

    /** Whether it is worth wording {@link #note}s. */
    default boolean tracing() {
        return false;
    }

    /** What else a trace should say about the decisions that follow. */
    default void note(String text) {}
}
