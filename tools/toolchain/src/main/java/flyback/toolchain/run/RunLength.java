package flyback.toolchain.run;

import flyback.signal.time.Time;

/** How long a run lasts. */
public sealed interface RunLength {
    /** What a program that never ends gets. */
    long ALLOWANCE = 5 * Time.SECOND;

    /** So many whole frames. */
    record Frames(long count) implements RunLength {}

    /** So much emulated time. */
    record Span(long picos) implements RunLength {}

    /** Until the program has ended and one more whole frame has been shown, or else for {@link #ALLOWANCE}. */
    record ToTheEnd() implements RunLength {}
}
