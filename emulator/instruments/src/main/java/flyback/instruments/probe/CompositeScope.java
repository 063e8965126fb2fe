package flyback.instruments.probe;

import flyback.monitor.decoder.DecoderProbe;
import flyback.monitor.sync.ScanLine;
import flyback.signal.composite.TvStandard;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A waveform monitor and a vectorscope on a decoder. It keeps the samples of each line of the latest field, and how
 * often each colour came in the last whole one.
 */
public final class CompositeScope implements DecoderProbe {
    /** The vectorscope has this many cells across and up. */
    public static final int CELLS = 96;

    /** U or V at the vectorscope's edge, where white is 1. Red and cyan at 100% reach 0.63. */
    public static final float REACH = 0.68f;

    /** More lines than a field has, with both holds turned against it. */
    private static final int MOST_LINES = 600;

    /** The vectorscope looks at one dot in so many. */
    private static final int DOT_STEP = 3;

    private final float[][] lines = new float[MOST_LINES][0];
    private final int[] lengths = new int[MOST_LINES];
    private final int[] scans = new int[MOST_LINES];
    private int[] gathering = new int[CELLS * CELLS];
    private int[] hits = new int[CELLS * CELLS];
    private @Nullable TvStandard standard;
    private int latestLine = -1;
    private boolean sawFlyback;
    private int fieldLines;

    /** Empty until a whole field has been seen. */
    public Optional<TvStandard> standard() {
        return fieldLines == 0 ? Optional.empty() : Optional.ofNullable(standard);
    }

    /** The line of the field that is nearest to a scan of the picture, counted from its top. */
    public int lineOf(int scan) {
        int nearest = 0;
        for (int line = 1; line < fieldLines; line++) {
            nearest = Math.abs(scans[line] - scan) < Math.abs(scans[nearest] - scan) ? line : nearest;
        }
        return nearest;
    }

    /**
     * The waveform of some lines, in volts, from just before the first one's sync. Line 0 is the first after the field
     * oscillator flew back, and negative ones end the field before. A whole field must have been seen.
     */
    public float[] waveform(int firstLine, int count) {
        float[] joined = {};
        for (int line = firstLine; line < firstLine + count; line++) {
            int at = Math.floorMod(line, fieldLines);
            joined = Arrays.copyOf(joined, joined.length + lengths[at]);
            System.arraycopy(lines[at], 0, joined, joined.length - lengths[at], lengths[at]);
        }
        return joined;
    }

    /** How many dots fell in a cell. Cells count from the most negative U and V. */
    public int hits(int uCell, int vCell) {
        return hits[vCell * CELLS + uCell];
    }

    @Override
    public void waveform(TvStandard received, ScanLine line, float[] volts, int count) {
        standard = received;
        int index = Math.min(MOST_LINES - 1, line.inField());
        if (index == 0) {
            fieldLines = sawFlyback ? latestLine + 1 : 0;
            sawFlyback = true;
            int[] whole = gathering;
            gathering = hits;
            hits = whole;
            Arrays.fill(gathering, 0);
        }
        latestLine = index;
        if (lines[index].length < count) {
            lines[index] = new float[volts.length];
        }
        System.arraycopy(volts, 0, lines[index], 0, count);
        lengths[index] = count;
        scans[index] = line.scan();
    }

    @Override
    public void colours(float[] u, float[] v) {
        for (int dot = 0; dot < u.length; dot += DOT_STEP) {
            gathering[cellOf(v[dot]) * CELLS + cellOf(u[dot])]++;
        }
    }

    private static int cellOf(float level) {
        return Math.max(0, Math.min(CELLS - 1, (int) ((level * (1 / 255f / REACH) + 1) * (CELLS / 2f))));
    }
}
