package flyback.toolchain.run;

import org.jspecify.annotations.Nullable;

/**
 * Why a program stopped.
 *
 * @param message ready for the user, with the source line
 * @param thrown what a Java program threw, if it did
 */
public record Failure(String message, @Nullable Throwable thrown) {
    private static final String INTERNAL = "flyback: internal error: ";

    /** A mistake in Flyback itself, for which the user's program is not to blame. */
    public static Failure internal(Throwable thrown) {
        return new Failure(INTERNAL + thrown + " (--debug shows where)", thrown);
    }

    public boolean isInternal() {
        return message.startsWith(INTERNAL);
    }
}
