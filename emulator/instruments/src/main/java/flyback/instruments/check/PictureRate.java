package flyback.instruments.check;

import flyback.signal.time.Time;

/**
 * Measures how often the picture changes. A plain count would be out by one picture, which matters in a short run, so a
 * picture that keeps changing from start to end is timed from its first change to its last.
 */
final class PictureRate {
    /** A first change that comes by this frame is the arrival of the program's first picture. An estimate. */
    private static final int START_UP_FRAMES = 3;

    /** Frames of one mode differ in length by up to this much, because times are whole picoseconds. */
    private static final long ROUNDING_PICOS = 2;

    private long frames;
    private long picos;
    private long changes;
    private long firstChangeFrame;
    private long framesSinceChange;

    /** When the first and the latest changed frames ended, counted from the start of the measurement. */
    private long firstChangePicos;

    private long lastChangePicos;

    /** Takes a frame that has been compared with the one before it. */
    void add(long frame, long framePicos, boolean differsFromLast) {
        frames++;
        picos += framePicos;
        framesSinceChange++;
        if (differsFromLast) {
            if (changes++ == 0) {
                firstChangeFrame = frame;
                firstChangePicos = picos;
            }
            lastChangePicos = picos;
            framesSinceChange = 0;
        }
    }

    double frameHertz() {
        return rate(frames, picos);
    }

    double pictureHertz() {
        boolean fromTheStart = firstChangeFrame <= START_UP_FRAMES;
        if (fromTheStart && changes == 1 && framesSinceChange >= START_UP_FRAMES) {
            return 0;
        }
        long changingPicos = lastChangePicos - firstChangePicos;
        // The still time at the end is left out if the next change was not yet due.
        boolean toTheEnd = changes > 1 && picos - lastChangePicos < changingPicos / (changes - 1) - ROUNDING_PICOS;
        return fromTheStart && toTheEnd ? rate(changes - 1, changingPicos) : rate(changes, picos);
    }

    private static double rate(long count, long overPicos) {
        return overPicos == 0 ? 0 : count / Time.seconds(overPicos);
    }
}
