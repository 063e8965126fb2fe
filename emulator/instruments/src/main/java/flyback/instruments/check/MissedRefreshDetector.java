package flyback.instruments.check;

import flyback.signal.time.Time;

/**
 * Finds the refreshes that repeated a picture because the next one was not ready. That is so if the picture took more
 * than one refresh's time of work, once for each refresh that began while the program was still working.
 */
final class MissedRefreshDetector {
    static final String DRAW_LESS = "draw less in each refresh, or spread the drawing over several on purpose";
    static final String COMPUTE_LESS =
            "the time goes on computing, so do fewer sums for each picture, or work them out ahead of time";

    private final Findings findings;
    private boolean firstPictureShown;
    private boolean busyAtStart;

    /** The work since the start of the last refresh that showed something new, in picoseconds. */
    private long drawing;

    private long computing;

    /** The refreshes since then: how many began with the program at work, and how many repeated the picture. */
    private long late;

    private long repeated;
    private long firstRepeatedFrame;

    MissedRefreshDetector(Findings findings) {
        this.findings = findings;
    }

    /** Takes a refresh that lasted so many picoseconds, and the work that was done in it. */
    void refreshEnded(Refresh refresh, long period, ActivityLog.Account work) {
        late += busyAtStart ? 1 : 0;
        if (refresh.content() == Refresh.Content.SAME_PICTURE) {
            // A program that lets a refresh go by with nothing to do is keeping to a pace of its own.
            late = busyAtStart ? late : 0;
            if (findings.judges(refresh.cause().frame()) && repeated++ == 0) {
                firstRepeatedFrame = refresh.cause().frame();
            }
        } else {
            if (refresh.content() != Refresh.Content.MORE_PAINT) {
                judge(refresh.cause(), period);
            }
            drawing = 0;
            computing = 0;
            late = 0;
            repeated = 0;
        }
        drawing += work.drawing();
        computing += work.computing();
        busyAtStart = work.busyAtEnd();
    }

    private void judge(Occurrence picture, long period) {
        long missed = Math.min(late, repeated);
        if (firstPictureShown && missed > 0 && drawing + computing > period) {
            findings.add(
                    Finding.Type.MISSED_REFRESH, picture.inFrame(firstRepeatedFrame), missed, () -> diagnose(period));
        }
        firstPictureShown = true;
    }

    private Finding.Diagnosis diagnose(long period) {
        return new Finding.Diagnosis(
                "this picture took " + Time.format(drawing) + " of drawing and " + Time.format(computing)
                        + " of computing, and a refresh lasts " + Time.format(period),
                computing > drawing ? COMPUTE_LESS : DRAW_LESS);
    }
}
