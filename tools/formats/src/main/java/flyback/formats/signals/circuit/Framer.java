package flyback.formats.signals.circuit;

import flyback.machine.controller.AxisTiming;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;
import flyback.signal.video.VideoSink;
import java.util.Arrays;

/**
 * Cuts a circuit's dots into runs of picture, border and blanking. A VGA cable does not carry that distinction, so the
 * framer counts dots from the sync pulses, as a monitor does.
 */
final class Framer {
    /** A monitor passes over the first field that it sees, measures two, and locks as the fourth begins. */
    private static final int LEAD_IN_FRAMES = 4;

    private final Timing timing;
    private final FrameFormat format;
    private final Listeners<VideoRuns> sinks = new Listeners<>();
    private final int[] drives;
    private int buffered;
    private boolean horizontal;
    private boolean vertical;

    /** The next dot, counted from the start of some frame. Sync moves it to where the pulse should have been. */
    private long place;

    Framer(Timing timing, long place) {
        this.timing = timing;
        this.place = place;
        format = timing.format();
        drives = new int[format.pictureDots()];
        // The wires begin as a lead-in leaves them, or a monitor would take the rest of a pulse for a new one.
        horizontal = intoPulse(place - 1) < timing.mode().across().syncWidth();
        vertical = sinceVertical(place - 1) % fieldDots() < timing.verticalDots();
    }

    /** Adds a listener, whose next run begins on a tick of a clock. */
    Connection connect(VideoSink sink, Oscillator dotClock, long dot) {
        flush();
        sink.start(dotClock, dot, this::leadIn);
        sink.sync(SyncWire.HORIZONTAL, horizontal);
        sink.sync(SyncWire.VERTICAL, vertical);
        return sinks.add(sink);
    }

    long place() {
        return place;
    }

    boolean inPicture() {
        return intoLine() >= format.blankingDots() && format.visible(line());
    }

    /** Whether either sync pulse is on. */
    boolean inSync() {
        return horizontal || vertical;
    }

    /** How many dots can be sent before the picture begins or ends, or the line does. */
    int dotsAlike() {
        int into = intoLine();
        return (into < format.blankingDots() ? format.blankingDots() : format.lineDots()) - into;
    }

    /** Sends dots of one colour, at most {@link #dotsAlike}. Those of the picture may wait for {@link #flush}. */
    void send(int dots, int rgb) {
        if (inPicture()) {
            Arrays.fill(drives, buffered, buffered + dots, rgb);
            buffered += dots;
        } else {
            for (int i = 0; i < sinks.size(); i++) {
                if (rgb == 0) {
                    sinks.get(i).blank(dots);
                } else {
                    sinks.get(i).border(dots, rgb);
                }
            }
        }
        place += dots;
        if (intoLine() == 0) {
            flush();
        }
    }

    /**
     * Sends dots with the sync of the measured mode, for a time before the circuit has any of its own.
     *
     * @return how many it sent, from 1 to {@code most}
     */
    int sendWithOwnSync(long most, int rgb) {
        AxisTiming across = timing.mode().across();
        int intoPulse = intoPulse(place);
        long sinceVertical = sinceVertical(place);
        long fieldDots = fieldDots();
        long intoField = sinceVertical % fieldDots;
        set(SyncWire.HORIZONTAL, intoPulse < across.syncWidth());
        set(SyncWire.VERTICAL, intoField < timing.verticalDots());
        long toEdge = Math.min(
                (horizontal ? across.syncWidth() : format.lineDots()) - intoPulse,
                vertical
                        ? timing.verticalDots() - intoField
                        : Math.min(fieldDots - intoField, format.frameDots() - sinceVertical));
        int dots = (int) Math.min(Math.min(most, dotsAlike()), toEdge);
        send(dots, rgb);
        return dots;
    }

    /** Passes on the state of a sync wire, and counts afresh from a pulse that begins. */
    void sync(SyncWire wire, boolean on) {
        if (!set(wire, on) || !on) {
            return;
        }
        int lineDots = format.lineDots();
        if (wire == SyncWire.HORIZONTAL) {
            place += nearest(timing.mode().across().frontPorch() - place, lineDots);
            return;
        }
        long error = timing.verticalDot() - place;
        // With interlace, it is the lower field's pulse if it comes half a line away from the upper's.
        if (format.fields() == 2 && Math.abs(nearest(error, lineDots)) > lineDots / 4) {
            error += format.frameDots() / 2;
        }
        error = nearest(error, format.frameDots());
        place += error - nearest(error, lineDots);
    }

    void flush() {
        for (int i = 0; i < sinks.size() && buffered > 0; i++) {
            sinks.get(i).picture(drives, 0, buffered);
        }
        buffered = 0;
    }

    /** Says whether the wire changed. */
    private boolean set(SyncWire wire, boolean on) {
        if (on == (wire == SyncWire.HORIZONTAL ? horizontal : vertical)) {
            return false;
        }
        flush();
        horizontal = wire == SyncWire.HORIZONTAL ? on : horizontal;
        vertical = wire == SyncWire.VERTICAL ? on : vertical;
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).sync(wire, on);
        }
        return true;
    }

    private void leadIn(VideoRuns sink) {
        Framer earlier = new Framer(timing, place - LEAD_IN_FRAMES * format.frameDots());
        earlier.sinks.add(sink);
        while (earlier.place < place) {
            earlier.sendWithOwnSync(place - earlier.place, 0);
        }
        earlier.flush();
    }

    /** Dots from the start of the measured mode's horizontal pulse to a place. */
    private int intoPulse(long at) {
        return Math.floorMod(at - timing.mode().across().frontPorch(), format.lineDots());
    }

    /** Dots from the start of the upper field's vertical pulse to a place. */
    private long sinceVertical(long at) {
        return Math.floorMod(at - timing.verticalDot(), format.frameDots());
    }

    private long fieldDots() {
        return Time.ceilDiv(format.frameDots(), format.fields());
    }

    private int intoLine() {
        return Math.floorMod(place, format.lineDots());
    }

    private int line() {
        return (int) (Math.floorMod(place, format.frameDots()) / format.lineDots());
    }

    /** The value nearest to 0 that differs from this one by whole periods. */
    private static long nearest(long value, long period) {
        return Math.floorMod(value + period / 2, period) - period / 2;
    }
}
