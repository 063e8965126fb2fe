package flyback.formats.signals.circuit;

import flyback.machine.controller.VideoMode;
import flyback.machine.controller.VideoModes;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The modes that a circuit is likely to be imitating. They say what sync cannot: the dot clock, and where the picture
 * is.
 */
final class Standards {
    /** The named modes, and then others from VESA DMT and CTA-861 that suit the clocks of common boards. */
    static final List<VideoMode> ALL = Stream.concat(
                    VideoModes.ALL.stream(),
                    Stream.of(
                                    "640x480@72 31.5 640 664 704 832 480 489 492 520",
                                    "640x480@75 31.5 640 656 720 840 480 481 484 500",
                                    "800x600@56 36 800 824 896 1024 600 601 603 625",
                                    "800x600@72 50 800 856 976 1040 600 637 643 666",
                                    "800x600@75 49.5 800 816 896 1056 600 601 604 625",
                                    "1024x768@70 75 1024 1048 1184 1328 768 771 777 806",
                                    "1024x768@75 78.75 1024 1040 1136 1312 768 769 772 800",
                                    "720x480p 27 720 736 798 858 480 489 495 525",
                                    "720x576p 27 720 732 796 864 576 581 586 625",
                                    "1280x720p 74.25 1280 1390 1430 1650 720 725 730 750",
                                    "1920x1080p 148.5 1920 2008 2052 2200 1080 1084 1089 1125")
                            .map(VideoModes::parse))
            .toList();

    /** A total that is within this share of a standard's is taken for an attempt at it. An estimate. */
    static final double NEAR = 0.01;

    /** The same for the share of a line that its sync pulse takes. */
    private static final double NEAR_SYNC = 0.004;

    /** Totals that are further than this share from a standard's have nothing to do with it. An estimate. */
    static final double RELATED = 0.1;

    private Standards() {}

    /** The one whose totals are nearest, whatever its sync; empty if none is within {@link #RELATED}. */
    static Optional<VideoMode> nearest(Totals totals, int fields) {
        return ALL.stream()
                .filter(mode -> mode.fields() == fields && totals.distanceFrom(mode) <= RELATED)
                .min(Comparator.comparingDouble(totals::distanceFrom));
    }

    /** Those whose sync is like this, the likeliest first. */
    static List<VideoMode> like(LineSync lines, int frameLines, int fields) {
        return withSync(lines)
                .filter(mode -> mode.fields() == fields
                        && Math.abs(frameLines - mode.down().total())
                                <= NEAR * mode.down().total())
                .sorted(Comparator.comparingDouble(
                        mode -> Math.abs(frameLines - mode.down().total()) + syncError(lines, mode)))
                .toList();
    }

    /** Those whose horizontal pulse takes the same share of a line, the commonest first. */
    static Stream<VideoMode> withSync(LineSync lines) {
        return ALL.stream().filter(mode -> syncError(lines, mode) <= NEAR_SYNC);
    }

    private static double syncError(LineSync lines, VideoMode mode) {
        return Math.abs(lines.width() / lines.period()
                - mode.across().syncWidth() / (double) mode.across().total());
    }
}
