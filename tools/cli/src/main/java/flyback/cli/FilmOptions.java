package flyback.cli;

import flyback.formats.files.BadInput;
import flyback.monitor.observer.Flicker;
import flyback.signal.refusal.Names;
import flyback.toolchain.export.GifFilm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how an animation's frames are taken. */
final class FilmOptions {
    private static final int MAX_FRAMES_PER_SECOND = 1000;
    private static final int USUAL_FRAMES_PER_SECOND = 25;

    /** The highest rate that a video gets unasked, in frames a second. Most players' screens refresh at 60 Hz. */
    private static final int VIDEO_FRAMES_PER_SECOND = 60;

    /** What a display that has not refreshed yet is expected to do, in hertz. */
    private static final double USUAL_REFRESH_HERTZ = 60;

    /** A refresh rate may be this much above a round figure, as 60.3 Hz is, and still count as that figure. */
    private static final double SLACK = 1.02;

    @Option(
            names = "--fps",
            paramLabel = "N",
            description = "Frames a second of an animation. Default: about 25, or 60 for a video.")
    @Nullable
    Integer framesPerSecond;

    @Option(
            names = "--blend",
            description = "Makes each frame of an animation the mean of all the refreshes since the previous frame.")
    boolean blend;

    /**
     * The frames a second of a film. Unless the user gave a rate, a GIF or a video in real time takes every so many
     * refreshes, so that steady motion stays steady. Throws {@link BadInput} if the format does not allow the rate.
     *
     * @param refreshHertz 0 if it is not known
     */
    double rate(Format format, double refreshHertz, double speed) {
        if (framesPerSecond != null) {
            int maximum = format == Format.GIF ? GifFilm.FASTEST : MAX_FRAMES_PER_SECOND;
            if (framesPerSecond < 1 || framesPerSecond > maximum) {
                throw new BadInput("flyback: --fps is " + framesPerSecond + ", and for ." + Names.of(format)
                        + " it must be from 1 to " + maximum);
            }
            return framesPerSecond;
        }
        boolean video = format == Format.MP4 || format == Format.WEBM;
        if (speed != 1 || !(video || format == Format.GIF)) {
            return USUAL_FRAMES_PER_SECOND;
        }
        // A refresh that is slow enough to flicker has to be filmed as it happens.
        double hertz = refreshHertz < Flicker.FUSION_HERTZ / SLACK ? USUAL_REFRESH_HERTZ : refreshHertz;
        return hertz / Math.ceil(hertz / SLACK / (video ? VIDEO_FRAMES_PER_SECOND : USUAL_FRAMES_PER_SECOND));
    }
}
