package flyback.gks;

import java.util.Optional;

/** An event from the input queue: a value that the user entered on a device in event mode. */
public final class InputReport {
    private final InputDevice<?> device;
    private final Object value;
    private final double seconds;

    InputReport(InputDevice<?> device, Object value, double seconds) {
        this.device = device;
        this.value = value;
        this.seconds = seconds;
    }

    /** The event's value if it came from the given device, and otherwise empty. */
    @SuppressWarnings("unchecked") // The value came from the device, so it has the device's type.
    public <T> Optional<T> from(InputDevice<T> candidate) {
        return device.equals(candidate) ? Optional.of((T) value) : Optional.empty();
    }

    /** The emulated time at which the user entered the value, in seconds since power-on. */
    public double seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return device + " gave " + value;
    }

    InputDevice<?> device() {
        return device;
    }
}
