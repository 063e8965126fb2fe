package flyback.signal.cable;

import flyback.signal.xy.Extent;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Whatever a monitor is plugged into: a machine, or a signal from outside. It has a socket and a clock, and belongs to
 * the thread that runs that clock. Times are in picoseconds.
 */
public interface SignalSource {
    /** The socket that carries the picture. */
    Output output();

    /** The same socket, if it carries strokes. */
    Optional<XyOutput> xyOutput();

    /** The socket that drives shutter glasses; empty if the source has none. */
    Optional<StereoOutput> stereoOutput();

    /** The range of the coordinates by which a user names a place in the picture. */
    Extent extent();

    /** The time up to which the signal has been sent. */
    long nowPicos();

    /** How many frames have ended. A source that has no frames of its own counts 60ths of a second. */
    long frames();

    /** When the present frame will end; or if that is not yet known, a later time by which only one can have ended. */
    long frameEndPicos(long nowPicos);

    /** Fields or passes in a second; 0 if there are none, or have been none yet. */
    double refreshHertz();

    /** When the program or the recording ended, if it has by now. */
    OptionalLong endedAtPicos();
}
