package flyback.toolchain.run;

import org.jspecify.annotations.Nullable;

/**
 * Why a program stopped.
 *
 * @param message ready for the user, with the source line
 * @param thrown what a Java program threw, if it did
 * @param isInternal whether the mistake is in Flyback itself
 */
public record Failure(String message, @Nullable Throwable thrown, boolean isInternal) {
    /** One for which the program or its input is to blame. */
    public Failure(String message, @Nullable Throwable thrown) {
        this(message, thrown, false);
    }

    /** A mistake in Flyback itself, for which the user's program is not to blame. */
    public static Failure internal(Throwable thrown) {
        return new Failure("flyback: internal error: " + thrown + " (--debug shows where)", thrown, true);
    }
}
