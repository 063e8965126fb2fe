package flyback.machine.input;

import flyback.signal.time.Time;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard, pointer, dials and joystick. They are polled on the emulated clock, so the same events give the same
 * run.
 */
public final class InputDevices {
    /** As often as a fast USB device is polled. */
    public static final long POLL_PERIOD_PICOS = Time.MILLISECOND;

    /** Is told of each event, with the poll that will find it. */
    public interface Recorder {
        void record(long time, InputEvent event);
    }

    private final InputReader forProgram = new InputReader();
    private final InputReader forPen = new InputReader();
    private final LightPen pen = new LightPen(forPen);
    private @Nullable Recorder recorder;

    /** The first poll after a time. */
    public static long nextPoll(long time) {
        return (time / POLL_PERIOD_PICOS + 1) * POLL_PERIOD_PICOS;
    }

    /** Makes something happen at a time that is still to come. The first poll at or after that time finds it. */
    public void schedule(long time, InputEvent event) {
        long poll = Time.ceilDiv(time, POLL_PERIOD_PICOS) * POLL_PERIOD_PICOS;
        forProgram.add(poll, event);
        if (event instanceof InputEvent.Pointer) {
            forPen.add(poll, event);
        }
        if (recorder != null) {
            recorder.record(poll, event);
        }
    }

    public void recordTo(Recorder newRecorder) {
        recorder = newRecorder;
    }

    /** What the program finds at a time: the processor if it runs a display file, or else the CPU. */
    public InputReader at(long time) {
        return forProgram.at(time);
    }

    public LightPen pen() {
        return pen;
    }
}
