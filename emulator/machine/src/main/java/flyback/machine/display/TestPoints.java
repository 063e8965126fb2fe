package flyback.machine.display;

import flyback.signal.cable.Connection;
import flyback.signal.cable.Listeners;
import org.jspecify.annotations.Nullable;

/** The places in a display where instruments listen. Any number may be attached, on the machine's thread. */
public final class TestPoints {
    private final Listeners<DisplayTap> taps = new Listeners<>();
    private @Nullable DisplayTap current;

    public Connection add(DisplayTap tap) {
        Connection connection = taps.add(tap);
        update();
        return () -> {
            connection.disconnect();
            update();
        };
    }

    /** One tap that stands for all those attached; or null while there are none, which allows the fast paths. */
    public @Nullable DisplayTap tap() {
        return current;
    }

    private void update() {
        current = taps.isEmpty() ? null : taps.size() == 1 ? taps.get(0) : new EveryTap(taps);
    }
}
