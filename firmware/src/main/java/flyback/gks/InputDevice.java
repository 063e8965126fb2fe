package flyback.gks;

import flyback.signal.refusal.Names;
import flyback.signal.refusal.Refusal;
import flyback.signal.time.Time;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A logical input device, which {@link Input} supplies. It is in request mode at first, with its usual echo.
 *
 * @param <T> the value that its class gives
 */
public final class InputDevice<T> {
    private final Input input;
    private final String name;
    private final Measure<T> measure;
    private final @Nullable Cursor cursor;
    private final @Nullable EchoArea area;
    private InputMode mode = InputMode.REQUEST;
    private Echo echo = Echo.DEFAULT;

    /** What the user has entered in the present request; null until then. */
    private @Nullable T answer;

    InputDevice(Input input, String name, Measure<T> measure, @Nullable Cursor cursor, @Nullable EchoArea area) {
        this.input = input;
        this.name = name;
        this.measure = measure;
        this.cursor = cursor;
        this.area = area;
    }

    /** Puts this device in request, sample or event mode. Events that are already in the queue stay there. */
    public InputDevice<T> mode(InputMode newMode) {
        input.refuseDuringRequest(this);
        if (mode == InputMode.REQUEST && newMode != InputMode.REQUEST) {
            input.activate(this, () -> mode = newMode);
        } else if (mode != InputMode.REQUEST && newMode == InputMode.REQUEST) {
            input.deactivate(this);
        }
        mode = newMode;
        return this;
    }

    /** Whether this device is in request mode, which is the default, or in sample or event mode. */
    public InputMode mode() {
        return mode;
    }

    /** Sets how the present value is shown. */
    public InputDevice<T> echo(Echo newEcho) {
        if (newEcho != Echo.OFF && newEcho != Echo.DEFAULT && !(measure instanceof LocatorMeasure)) {
            throw new Refusal("only a locator has the echo " + newEcho + "; " + this + " takes OFF or DEFAULT");
        }
        echo = newEcho;
        return this;
    }

    /** Sets where a valuator, a choice or a string is echoed, in normalized coordinates. */
    public InputDevice<T> echoArea(Rectangle normalized) {
        if (area == null) {
            throw new Refusal(this + " is echoed at its cursor, and has no echo area");
        }
        area.choose(normalized);
        return this;
    }

    /**
     * Sets the value with which each request starts. In sample or event mode, the device takes the value at once. Only
     * a locator, a valuator on a dial, a choice device and a string device can have an initial value.
     */
    public InputDevice<T> initial(T value) {
        measure.initial(value);
        if (mode != InputMode.REQUEST) {
            measure.start();
        }
        return this;
    }

    /** In request mode, waits for the user to enter a value. It is empty if the user cancels with button 2 or Tab. */
    public Optional<T> request() {
        require(InputMode.REQUEST, "request()");
        answer = null;
        input.request(this);
        return Optional.ofNullable(answer);
    }

    /** In sample mode, returns the present value at once. */
    public T sample() {
        require(InputMode.SAMPLE, "sample()");
        input.catchUp();
        return measure.value();
    }

    /** Takes this device's events out of the queue. */
    public void flush() {
        input.flush(this);
    }

    @Override
    public String toString() {
        return name;
    }

    @Nullable
    Cursor cursor() {
        return cursor;
    }

    Measure<T> measure() {
        return measure;
    }

    boolean answered() {
        return answer != null;
    }

    /** Follows the physical devices, and does with each value that the user enters what the mode asks. */
    void follow(long timePicos) {
        while (mode != InputMode.REQUEST || answer == null) {
            T entered = measure.follow(mode);
            if (entered == null) {
                return;
            } else if (mode == InputMode.REQUEST) {
                answer = entered;
            } else if (mode == InputMode.EVENT) {
                input.enqueue(new InputReport(this, entered, Time.seconds(timePicos)));
            }
        }
    }

    void drawEcho(EchoCanvas canvas) {
        if (echo != Echo.OFF) {
            measure.echo(echo, canvas);
        }
    }

    private void require(InputMode needed, String call) {
        if (mode != needed) {
            String instead =
                    switch (mode) {
                        case REQUEST -> "request()";
                        case SAMPLE -> "sample()";
                        case EVENT -> "the Input's await()";
                    };
            throw new Refusal(call + " needs " + Names.of(needed) + " mode, and " + this + " is in " + Names.of(mode)
                    + " mode; call mode(InputMode." + needed + ") on it first, or use " + instead);
        }
    }
}
