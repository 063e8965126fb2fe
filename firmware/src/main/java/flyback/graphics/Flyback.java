package flyback.graphics;

import flyback.firmware.launch.WindowLauncher;
import java.util.ServiceLoader;

/**
 * Starts a program from a {@code main} method, so that an IDE can run it and debug it.
 *
 * <pre>{@code
 * public static void main(String[] args) {
 *     Flyback.run(Game.class, args);
 * }
 * }</pre>
 */
public final class Flyback {
    private Flyback() {}

    /**
     * Opens a program in the window as {@code flyback run} does, and ends the JVM when the window closes. Call it on
     * the main thread. The program's classes are loaded afresh for each start, so it does not see static fields that
     * {@code main} has set.
     *
     * @param options those of {@code flyback run}; any after {@code --} are the program's arguments
     * @throws IllegalStateException if {@code flyback.jar}, which has the window, is not on the class path
     */
    public static void run(Class<? extends DisplayProgram> program, String... options) {
        ServiceLoader.load(WindowLauncher.class, Flyback.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "the window is not on the class path; add flyback.jar, or flyback:flyback-cli in Maven"))
                .launch(program, options);
    }
}
