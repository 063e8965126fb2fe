package flyback.firmware.services;

import flyback.signal.refusal.Refusal;
import java.util.Optional;
import java.util.function.Supplier;

/** The services for a {@code Graphics} that is not the driver's own. Nothing can interrupt it, and it has no pages. */
final class WithoutDriver implements DriverServices {
    @Override
    public void atomically(Runnable calls) {
        calls.run();
    }

    @Override
    public boolean inHandler() {
        return false;
    }

    @Override
    public boolean drawsOnOnlyPage() {
        return false;
    }

    @Override
    public boolean hasPixels() {
        return true;
    }

    @Override
    public boolean redrawsFile() {
        return false;
    }

    @Override
    public void note(String text) {
        // There is no run to give the user a note.
    }

    @Override
    public void projected(Supplier<Optional<String>> whyUnseen) {
        // There is no run to give the user a note.
    }

    @Override
    public InputServices inputServices() {
        throw new Refusal("logical input devices need the Graphics that Flyback gave to the program");
    }
}
