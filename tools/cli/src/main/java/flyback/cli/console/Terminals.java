package flyback.cli.console;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;

/** Finds out whether this process's standard error is a terminal, which Java has no call for. */
final class Terminals {
    /** From this release on, {@code System.console()} may return a console where there is no terminal. */
    private static final int FIRST_RELEASE_WITH_IS_TERMINAL = 22;

    private Terminals() {}

    /** Asks a shell that inherits the stream, which takes some milliseconds. With no shell, it asks Java's console. */
    static boolean isStandardError() {
        try {
            return new ProcessBuilder("/bin/sh", "-c", "test -t 2")
                            .redirectOutput(Redirect.DISCARD)
                            .redirectError(Redirect.INHERIT)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noShell) {
            return isJavaConsole();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** Whether standard input and output are both a terminal, which is the nearest that Windows can be asked. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 to 21, and 25, return null where there is no terminal.
    static boolean isJavaConsole() {
        java.io.Console console = System.console();
        if (console == null || Runtime.version().feature() < FIRST_RELEASE_WITH_IS_TERMINAL) {
            return console != null;
        }
        try {
            return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("Console.isTerminal", missing);
        }
    }
}
