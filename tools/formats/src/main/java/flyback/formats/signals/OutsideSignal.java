package flyback.formats.signals;

import flyback.signal.cable.SignalSource;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A recording or a live stream that is read as it is played, in constant memory. Its clock starts at 0, and stops for
 * good where the input ends.
 */
public interface OutsideSignal extends SignalSource, AutoCloseable {
    /**
     * Sends the signal up to a time, or up to its end if that is sooner.
     *
     * @return false if it stopped short because a live pipe has nothing to give yet; call again
     * @throws BadInput if the input is damaged; the signal has then ended
     */
    boolean runUntil(long timePicos);

    /** Hands over what the user should be told, each notice once and without the input's name. */
    void readNotices(Consumer<String> reader);

    /** Starts to look for faults in the signal, leaving out its first frames. Call it before the clock runs. */
    Supplier<List<SignalFault>> watchForFaults(int skippedFrames);

    /** Closes the input. */
    @Override
    void close();
}
