package flyback.formats.signals.circuit;

import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoMode;
import flyback.signal.video.FrameFormat;

/**
 * The timing that a circuit was measured to have. Dots of a frame are counted as in {@link FrameFormat}, and ticks are
 * the dump's.
 *
 * @param mode with the dot clock at which it is played
 * @param dotTicks the length of a dot
 * @param startTick when the first horizontal pulse of the running circuit begins
 * @param startDot the dot of the frame on which it does
 * @param verticalDot the dot of the frame on which the upper field's vertical pulse begins
 * @param verticalDots the width of that pulse
 * @param frameMeasured false if the dump is too short to show the length of a frame, which is then a standard's
 * @param blankingKnown false if the picture's place is a guess
 * @param steady whether all the lines and frames that were measured had one length
 */
record Timing(
        VideoMode mode,
        double dotTicks,
        long startTick,
        long startDot,
        long verticalDot,
        long verticalDots,
        boolean frameMeasured,
        boolean blankingKnown,
        boolean steady) {
    /**
     * A dot has the level of this far into it. That is after the delays of gates, and apart from the edges of a clock
     * that is divided by any small number.
     */
    private static final double SAMPLED_AT = 0.31;

    /** How many dots are sampled in so many ticks after a dot begins. */
    static long dotsIn(long ticks, double dotTicks) {
        return (long) Math.floor(ticks / dotTicks + 1 - SAMPLED_AT);
    }

    FrameFormat format() {
        return new ScanTiming(mode, 0, 0).format();
    }
}
