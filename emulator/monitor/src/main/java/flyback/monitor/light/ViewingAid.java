package flyback.monitor.light;

import flyback.signal.cable.StereoSink;
import java.util.Optional;

/**
 * A screen as it reaches an observer who does more than sit still in front of it: one who follows a motion, wears
 * shutter glasses or looks into a varifocal mirror. Each bit of light is weighted and placed by the moment at which it
 * leaves the screen. It stands in the screen's place, so that every observer and instrument can use it.
 *
 * <p>Its light is always integrated {@linkplain Integration#EXACT exactly}, whatever is asked for.
 */
public interface ViewingAid extends Screen {
    /** The emitters whose light is in the planes of its exposures. They are the screen's own, but for an anaglyph. */
    Phosphor colours();

    /** The factor by which an eye or a camera makes up for the light that is lost on the way. */
    float adaptation();

    /** How many fields or passes make one whole picture, given how long each lasts. */
    int refreshesInPicture(long refreshPicos);

    /** The time from one flash that an eye gets to the next, given how long a field or a pass lasts. */
    long flashPicos(long refreshPicos);

    /** Closes an exposure whose light is not wanted, which costs less than {@link #expose}. */
    void discard(long untilPicos);

    /** Turns a moving gaze so that it is square on to the screen at this time. At first that time is 0. */
    void aim(long timePicos);

    /** What it shows of two eyes; empty if there is one picture for both. */
    Optional<StereoView> stereoView();

    /** The lead to the source's stereo socket; empty if it has none. */
    Optional<StereoSink> stereoInput();

    /** Why it is not showing what it is for just now, in words for the user; empty if all is well. */
    Optional<String> fault();

    /** A few words for a caption, such as "left eye". */
    String description();
}
