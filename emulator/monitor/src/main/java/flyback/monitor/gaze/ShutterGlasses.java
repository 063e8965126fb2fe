package flyback.monitor.gaze;

import flyback.monitor.light.StereoView;
import flyback.signal.cable.Lenses;
import flyback.signal.cable.StereoCycle;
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
    private final StereoCycle cycle = new StereoCycle();
    private boolean used;

    @Override
    public void open(long timePicos, Lenses lenses) {
        if (lenses == cycle.lenses()) {
            return;
        }
        switches.add(timePicos, lenses.ordinal(), 0);
        cycle.open(timePicos, lenses);
        used = true;
    }

    /** Whether the socket has ever named an eye. */
    boolean used() {
        return used;
    }

    /** Whether it names one now. */
    boolean shuttering() {
        return cycle.lenses() != Lenses.BOTH;
    }

    /** See {@link StereoCycle#cyclePicos}. */
    long cyclePicos() {
        return cycle.cyclePicos();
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
