package flyback.toolchain.run;

import java.io.PrintStream;
import java.time.Duration;

/**
 * How a run meets the host's time.
 *
 * @param patience how long Java code may spend without letting the clock run; zero for ever
 * @param live whether the clock runs on while a stream has nothing to give, as it must in a window
 * @param patienceSetting how the user of this tool asks for more patience, as a message should put it
 * @param console takes what the program of an instruction-set CPU prints
 */
public record RunPolicy(Duration patience, boolean live, String patienceSetting, PrintStream console) {
    public static final RunPolicy UNATTENDED = new RunPolicy(Duration.ofSeconds(10), false);
    public static final RunPolicy WINDOW = new RunPolicy(UNATTENDED.patience(), true);

    /** For the command. */
    public RunPolicy(Duration patience, boolean live) {
        this(patience, live, "--patience");
    }

    /** With the console on standard error. */
    public RunPolicy(Duration patience, boolean live, String patienceSetting) {
        this(patience, live, patienceSetting, System.err);
    }

    public RunPolicy printingTo(PrintStream stream) {
        return new RunPolicy(patience, live, patienceSetting, stream);
    }
}
