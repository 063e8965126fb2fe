package flyback.monitor.sync;

import flyback.signal.video.FrameFormat;
import java.util.Optional;

/** What places the dots of an RGB signal once it has been measured. The runs are those of {@link VideoRuns}. */
interface RgbDeflection {
    /** The measurement that it was made for. */
    FrameFormat format();

    /** A new measurement says that the next dot, which is on a tick of the clock, lies so far into a frame. */
    void moveTo(long dot, long intoFrame);

    void blank(int dots);

    void border(int dots, int drive);

    void picture(int[] drives, int offset, int dots);

    /** How far the screen is behind the signal. */
    long delayPicos();

    /** Why the picture is not steady, in words for the user; empty if it is. */
    Optional<String> fault();
}
