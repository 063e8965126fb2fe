package flyback.signal.composite;

import flyback.signal.refusal.Names;
import java.util.Locale;
import java.util.Optional;

/** How a video output reaches a monitor, from the best to the worst. */
public enum Cable {
    /** A wire for each gun and each sync. It carries any mode, unchanged. */
    RGB,
    /** Luminance and sync on one wire, and the modulated colour and its burst on another. */
    SVIDEO,
    /** Those two added, on one wire. */
    COMPOSITE,
    /** Composite on a television channel, through a modulator and a tuner. */
    RF;

    /** Why this cable cannot carry a signal with the given rates; empty if it can. */
    public Optional<String> refusal(double lineHertz, double fieldHertz) {
        if (this == RGB || TvStandard.forRates(lineHertz, fieldHertz).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the %s cable needs a mode near 15.7 or 15.6 kHz, such as ntsc, pal or 240p, and this one has %.1f kHz",
                Names.of(this),
                lineHertz / 1000));
    }
}
