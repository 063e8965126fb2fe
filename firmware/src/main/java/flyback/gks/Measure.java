package flyback.gks;

import org.jspecify.annotations.Nullable;

/**
 * The part of a logical input device that differs from class to class: GKS's measure and trigger. Its methods read the
 * physical devices in no emulated time.
 */
abstract class Measure<T> {
    /** The device begins to listen. A button that is already down is not a trigger. */
    abstract void start();

    /**
     * Follows a change in the physical devices. Returns the value if the user has entered one, or else null. It is
     * called again until it returns null.
     */
    abstract @Nullable T follow(InputMode mode);

    /** The present value. */
    abstract T value();

    /** Sets the value that it has when it starts. Throws a {@link Refusal} if the value will not do. */
    abstract void initial(T value);

    /** Draws the echo, which is not {@link Echo#OFF}. */
    abstract void echo(Echo echo, EchoCanvas canvas);
}
