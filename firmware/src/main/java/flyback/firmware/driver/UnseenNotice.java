package flyback.firmware.driver;

import flyback.machine.cpu.Cpu;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells the user why a program's first picture has none of its solids or curves in it. Once anything in three
 * dimensions has been in sight it says nothing, since a scene may well have parts that are not.
 */
final class UnseenNotice {
    private final Cpu cpu;
    private boolean settled;

    /** Why the first thing was out of sight; null if nothing has been. */
    private @Nullable String cause;

    UnseenNotice(Cpu cpu) {
        this.cpu = cpu;
    }

    void projected(Supplier<Optional<String>> whyUnseen) {
        if (!settled) {
            Optional<String> why = whyUnseen.get();
            settled = why.isEmpty();
            cause = cause == null ? why.orElse(null) : cause;
        }
    }

    /** The program has swapped, waited for the display, or ended. */
    void pictureEnded() {
        if (!settled && cause != null) {
            settled = true;
            cpu.note("nothing in three dimensions is in sight: " + cause);
        }
    }
}
