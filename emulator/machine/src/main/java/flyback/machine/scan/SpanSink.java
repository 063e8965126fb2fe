package flyback.machine.scan;

/** Takes the pixels that a scan converter chooses. It knows their paint and their cost; the converter knows neither. */
public interface SpanSink {
    /** A run of pixels on row y, from column x to the right. It may lie partly or wholly outside the clip. */
    void span(int x, int y, int length);

    default void pixel(int x, int y) {
        span(x, y, 1);
    }

    /** So many pixels of a line have been left out before the next, because they are outside the clip. */
    default void passOver(int pixels) {}

    /** Steps of the algorithm that choose no pixel, such as moving an edge on by a row. */
    default void steps(int count) {}
}
