package flyback.monitor.gaze;

import flyback.monitor.light.StereoView;
import flyback.signal.cable.Lenses;
import flyback.signal.cable.StereoSink;
import flyback.signal.time.Time;

/**
 * A pair of shutter glasses on a stereo socket. They hear of each switch as the signal is sent, and make it only when
 * the light is worked out up to that time.
 */
final class ShutterGlasses implements StereoSink {
    private static final Lenses[] LENSES = Lenses.values();

    final Lens left = new Lens();
    final Lens right = new Lens();

    private final TimedQueue switches = new TimedQueue();
    private final long[] lastOpenedPicos = {Time.NEVER, Time.NEVER, Time.NEVER};
    private Lenses latest = Lenses.BOTH;
    private long cyclePicos;
    private boolean used;

    @Override
    public void open(long timePicos, Lenses lenses) {
        if (lenses == latest) {
            return;
        }
        switches.add(timePicos, lenses.ordinal(), 0);
        if (lenses != Lenses.BOTH && lastOpenedPicos[lenses.ordinal()] != Time.NEVER) {
            cyclePicos = timePicos - lastOpenedPicos[lenses.ordinal()];
        }
        lastOpenedPicos[lenses.ordinal()] = timePicos;
        latest = lenses;
        used = true;
    }

    /** Whether the socket has ever named an eye. */
    boolean used() {
        return used;
    }

    /** Whether it names one now. */
    boolean shuttering() {
        return latest != Lenses.BOTH;
    }

    /** The latest time between two openings of the same lens; 0 if there has been none, or both are open. */
    long cyclePicos() {
        return shuttering() ? cyclePicos : 0;
    }

    /** Makes the switches that are due at or before a time. */
    void advanceTo(long timePicos) {
        for (; switches.timePicos() <= timePicos; switches.removeOldest()) {
            Lenses lenses = LENSES[switches.subject()];
            left.set(switches.timePicos(), lenses != Lenses.RIGHT);
            right.set(switches.timePicos(), lenses != Lenses.LEFT);
        }
    }

    /** Until when the lenses that a view shows stay much as they are at the time last advanced to. */
    long steadyUntil(long timePicos, StereoView view) {
        return Math.min(
                switches.timePicos(),
                Math.min(
                        view.showsLeft() ? left.steadyUntil(timePicos) : Time.NEVER,
                        view.showsRight() ? right.steadyUntil(timePicos) : Time.NEVER));
    }
}
