package flyback.toolchain.run;

import java.time.Duration;

/**
 * How a run meets the host's time.
 *
 * @param patience how long Java code may spend without letting the clock run; zero for ever
 * @param live whether the clock runs on while a stream has nothing to give, as it must in a window
 */
public record Host(Duration patience, boolean live) {
    public static final Host UNATTENDED = new Host(Duration.ofSeconds(10), false);
    public static final Host WINDOW = new Host(UNATTENDED.patience(), true);
}
