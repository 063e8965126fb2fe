package flyback.gks;

import java.util.function.BooleanSupplier;

/** Finds the moments at which a button goes down. */
final class Trigger {
    private final BooleanSupplier button;
    private boolean wasDown;

    Trigger(BooleanSupplier button) {
        this.button = button;
    }

    /** Whether it has gone down since the last call. */
    boolean fired() {
        boolean before = wasDown;
        wasDown = button.getAsBoolean();
        return wasDown && !before;
    }

    /** Forgets a press that has begun already. */
    void reset() {
        wasDown = button.getAsBoolean();
    }
}
