package flyback.cli.console;

/** The exit statuses of the command. */
public final class ExitStatus {
    public static final int SUCCESS = 0;

    /** The display program failed, or {@code check} has findings. */
    public static final int PROGRAM_FAILED = 1;

    /** An argument or a file was refused, output was lost, or Flyback itself failed. */
    public static final int BAD_INPUT = 2;

    private ExitStatus() {}
}
