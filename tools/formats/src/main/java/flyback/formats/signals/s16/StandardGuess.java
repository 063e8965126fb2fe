package flyback.formats.signals.s16;

import flyback.signal.composite.TvStandard;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;

/** Tells NTSC samples from PAL ones by the length of a line, for input whose standard was not given. */
public final class StandardGuess {
    /** So many bytes are enough: over 50 lines at the usual rates, and 5 at the highest. */
    public static final int HEAD_BYTES = 1 << 17;

    /** Both subcarriers are back in phase after this many lines, so a still picture nearly repeats. */
    private static final int LINES = 4;

    /** A standard is chosen if the other's line leaves this many times as much difference. An estimate. */
    private static final double CLEAR_MARGIN = 1.5;

    private StandardGuess() {}

    /**
     * Empty if the first samples do not clearly repeat with either line.
     *
     * @param hertz the sample rate; empty for four times the subcarrier of whichever standard it is
     */
    public static Optional<TvStandard> of(byte[] head, OptionalLong hertz) {
        ShortBuffer samples =
                ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        double ntsc = difference(samples, TvStandard.NTSC, hertz);
        double pal = difference(samples, TvStandard.PAL, hertz);
        return pal > CLEAR_MARGIN * ntsc
                ? Optional.of(TvStandard.NTSC)
                : ntsc > CLEAR_MARGIN * pal ? Optional.of(TvStandard.PAL) : Optional.empty();
    }

    /**
     * The mean difference between the samples of a line and those some lines before, for the median line; NaN if there
     * are too few. The median leaves out the lines of field sync, which would outweigh a dark picture.
     */
    private static double difference(ShortBuffer samples, TvStandard standard, OptionalLong hertz) {
        int lag = (int) Math.round(LINES * hertz.orElse(standard.sampleHertz()) / standard.lineHertz());
        int line = lag / LINES;
        double[] means = new double[Math.max(0, (samples.limit() - lag) / line)];
        for (int i = lag; i < lag + means.length * line; i++) {
            means[(i - lag) / line] += Math.abs(samples.get(i) - samples.get(i - lag)) / (double) line;
        }
        Arrays.sort(means);
        return means.length == 0 ? Double.NaN : means[means.length / 2];
    }
}
