package flyback.toolchain.run;

import org.jspecify.annotations.Nullable;

/**
 * Why a program stopped.
 *
 * @param message ready for the user, with the source line
 * @param thrown what a Java program threw, if it did
 */
public record Failure(String message, @Nullable Throwable thrown) {}
