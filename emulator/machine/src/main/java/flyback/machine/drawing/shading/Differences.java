package flyback.machine.drawing.shading;

import java.util.Locale;
import java.util.stream.Stream;

/**
 * A polynomial of at most the second order, stepped along a scan line by forward differences. The sums are in fixed
 * point, so skipping pixels gives exactly what stepping over them would, and clipping changes no pixel that is left.
 *
 * <p>Its value must stay within 2^14 of 0 along the span.
 */
final class Differences {
    /** 48 bits of fraction keep the error under 2^-25 across the widest page, of 4096 pixels. */
    private static final double ONE = 0x1p48;

    private long value;
    private long first;
    private long second;

    /** Starts a span with the value at its first pixel, and the first and second differences there. */
    void start(double newValue, double newFirst, double newSecond) {
        value = Math.round(newValue * ONE);
        first = Math.round(newFirst * ONE);
        second = Math.round(newSecond * ONE);
    }

    /** Returns the value at this pixel, and steps to the next. */
    double next() {
        long here = value;
        value += first;
        first += second;
        return here / ONE;
    }

    /** Steps over some pixels. A product may wrap around, which leaves the sum right. */
    void skip(long pixels) {
        value += pixels * first + pixels * (pixels - 1) / 2 * second;
        first += pixels * second;
    }

    /** The value and its differences, for a trace. */
    String describe(boolean withSecond) {
        return withSecond
                ? String.format(Locale.ROOT, "%.4f (%+.5f, %+.6f)", value / ONE, first / ONE, second / ONE)
                : String.format(Locale.ROOT, "%.4f (%+.5f)", value / ONE, first / ONE);
    }

    static Differences[] array(int count) {
        return Stream.generate(Differences::new).limit(count).toArray(Differences[]::new);
    }
}
