package flyback.toolchain.run;

import java.time.Duration;

/**
 * How a run meets the host's time.
 *
 * @param patience how long Java code may spend without letting the clock run; zero for ever
 * @param live whether the clock runs on while a stream has nothing to give, as it must in a window
 * @param patienceSetting how the user of this tool asks for more patience, as a message should put it
 */
public record RunPolicy(Duration patience, boolean live, String patienceSetting) {
    public static final RunPolicy UNATTENDED = new RunPolicy(Duration.ofSeconds(10), false);
    public static final RunPolicy WINDOW = new RunPolicy(UNATTENDED.patience(), true);

    /** For the command. */
    public RunPolicy(Duration patience, boolean live) {
        this(patience, live, "--patience");
    }
}
