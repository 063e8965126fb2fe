package flyback.signal.cable;

import flyback.signal.time.Time;
import java.util.Arrays;

/** Follows a stereo socket, and measures how often each eye gets its turn. Times are in picoseconds. */
public final class StereoCycle implements StereoSink {
    /** If both lenses are open for longer than this, the stereo has stopped, and what follows is measured afresh. */
    private static final long PAUSE_PICOS = 50 * Time.MILLISECOND;

    /** When each of {@link Lenses} last began, by its ordinal. */
    private final long[] beganPicos = {0, Time.NEVER, Time.NEVER};

    private Lenses lenses = Lenses.BOTH;
    private long cyclePicos;

    @Override
    public void open(long timePicos, Lenses newLenses) {
        if (newLenses == lenses) {
            return;
        }
        if (lenses == Lenses.BOTH && timePicos - beganPicos[lenses.ordinal()] > PAUSE_PICOS) {
            Arrays.fill(beganPicos, Time.NEVER);
            cyclePicos = 0;
        }
        if (newLenses != Lenses.BOTH && beganPicos[newLenses.ordinal()] != Time.NEVER) {
            cyclePicos = timePicos - beganPicos[newLenses.ordinal()];
        }
        beganPicos[newLenses.ordinal()] = timePicos;
        lenses = newLenses;
    }

    /** The lenses that are open now. */
    public Lenses lenses() {
        return lenses;
    }

    /** The latest time between two openings of the same lens; 0 if there has been none, or both are open. */
    public long cyclePicos() {
        return lenses == Lenses.BOTH ? 0 : cyclePicos;
    }
}
