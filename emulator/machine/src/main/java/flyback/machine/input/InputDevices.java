package flyback.machine.input;

import flyback.signal.time.Time;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard and the other input devices. They are polled on the emulated clock, so the same events give the same
 * run.
 */
public final class InputDevices {
    /** 1000 polls a second, as for a full-speed USB device. */
    public static final long POLL_PERIOD_PICOS = Time.MILLISECOND;

    /** Is told of each event as it is scheduled, with the time of the poll that will find it. */
    public interface Recorder {
        void record(long timePicos, InputEvent event);
    }

    private final InputReader forProgram = new InputReader();
    /** The heads lag behind the clock by different amounts, so each follows the pointer and the pen for itself. */
    private final List<InputReader> forPens = new ArrayList<>();

    private final List<LightPen> pens = new ArrayList<>();
    private final LightPen pen = addHead();
    private @Nullable Recorder recorder;
    private @Nullable ScreenBounds bounds;

    /** The time of the first poll strictly after a time, in picoseconds. */
    public static long nextPoll(long timePicos) {
        return (timePicos / POLL_PERIOD_PICOS + 1) * POLL_PERIOD_PICOS;
    }

    /**
     * Schedules an event for a time that the machine has not reached. The first poll at or after that time finds it.
     * Events that one poll finds take effect in the order in which they were scheduled.
     */
    public void schedule(long timePicos, InputEvent event) {
        if (bounds != null && !bounds.admits(event)) {
            return;
        }
        long poll = Time.ceilDiv(timePicos, POLL_PERIOD_PICOS) * POLL_PERIOD_PICOS;
        forProgram.add(poll, event);
        if (event instanceof InputEvent.Pointer) {
            forPens.forEach(reader -> reader.add(poll, event));
        }
        if (recorder != null) {
            recorder.record(poll, event);
        }
    }

    /** Replaces the recorder, which hears the events that are scheduled from now on. */
    public void recordTo(Recorder newRecorder) {
        recorder = newRecorder;
    }

    /**
     * The state of the devices at a time, for the program: the display processor if it runs a display file, or else the
     * CPU. Times must not decrease, and the reader is the same object each time.
     */
    public InputReader at(long timePicos) {
        return forProgram.at(timePicos);
    }

    /** Keeps the devices to a machine's screens. Call it before any event is scheduled. */
    public void keepWithin(ScreenBounds screens) {
        bounds = screens;
        forProgram.filter(screens::sensed);
    }

    /** Chooses the kind of touch panel, before the clock runs. At first it is optical. */
    public void fit(TouchPanel panel) {
        forProgram.fit(panel);
    }

    /** Sets the light of the room for the pen on every head, before the clock runs. At first it is dark. */
    public void lightRoom(RoomLight light) {
        pens.forEach(each -> each.lightRoom(light));
    }

    /**
     * Says, before the clock runs, that the screens are flat panels. They do not flash as the signal carries each
     * pixel, so only the room can then fire the light pen.
     *
     * @param asked is run whenever the program or the display asks the pen for a hit
     */
    public void holdPenToPanel(Runnable asked) {
        pens.forEach(each -> each.holdToPanel(asked));
    }

    /** Whether the program has read a device yet. It may be called on any thread. */
    public boolean programUses(Peripheral device) {
        return forProgram.uses(device);
    }

    /** The light pen as head 0 sees it. */
    public LightPen pen() {
        return pen;
    }

    /** Returns the light pen as one more head sees it. Call it before any event is scheduled. */
    public LightPen addHead() {
        InputReader reader = new InputReader();
        forPens.add(reader);
        pens.add(new LightPen(reader, pens.size()));
        return pens.get(pens.size() - 1);
    }

    /** {@link LightPen#take} for the program. With several heads, a hit on one that the pointer has left is dropped. */
    public LightPen.@Nullable Hit takePenHit(long timePicos) {
        int under = pens.size() == 1 ? 0 : at(timePicos).pointerHead();
        LightPen.Hit hit = null;
        for (int head = 0; head < pens.size(); head++) {
            LightPen.Hit taken = pens.get(head).take(timePicos);
            hit = head == under ? taken : hit;
        }
        return hit;
    }
}
