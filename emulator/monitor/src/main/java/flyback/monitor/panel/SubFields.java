package flyback.monitor.panel;

import flyback.signal.time.Time;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Colour plasma: a field is eight sub-fields with weights of 1, 2, 4 and so on to 128. Each addresses all the rows in
 * the dark, and then sustains the whole panel at once. The pulses of the sustain are taken as steady light.
 */
record SubFields(int rows) implements Modulation {
    static final long USUAL_FIELD_PICOS = Time.SECOND / 60;

    private static final int COUNT = 8;
    private static final int TOTAL_WEIGHT = (1 << COUNT) - 1;

    /** How long it takes to address one row; a published figure for panels of 480 rows. */
    private static final long ROW_PICOS = 2 * Time.MICROSECOND;

    @Override
    public int pulses() {
        return COUNT;
    }

    @Override
    public long cyclePicos() {
        return USUAL_FIELD_PICOS;
    }

    @Override
    public long delayPicos(int row) {
        return 0;
    }

    @Override
    public long startPicos(int pulse, long cyclePicos) {
        return (pulse + 1L) * rows * ROW_PICOS + ((1L << pulse) - 1) * unitPicos(cyclePicos);
    }

    @Override
    public long lengthPicos(int pulse, long cyclePicos) {
        return (1L << pulse) * unitPicos(cyclePicos);
    }

    @Override
    public double peak() {
        return USUAL_FIELD_PICOS / (double) (TOTAL_WEIGHT * unitPicos(USUAL_FIELD_PICOS));
    }

    @Override
    public int codes() {
        return TOTAL_WEIGHT + 1;
    }

    /** Light is linear in the code, so the signal's gamma is undone first. */
    @Override
    public int code(int level, int place) {
        return Math.round(TOTAL_WEIGHT * Gamma.light(level));
    }

    @Override
    public int pulsesOf(int code) {
        return code;
    }

    @Override
    public String describe(int code) {
        return IntStream.range(0, COUNT)
                .map(pulse -> code & (1 << pulse))
                .filter(weight -> weight != 0)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining("+", "in sub-fields ", ""));
    }

    /** The sustain has whatever time the addressing leaves. */
    private long unitPicos(long fieldPicos) {
        return (fieldPicos - ROW_PICOS * rows * COUNT) / TOTAL_WEIGHT;
    }
}
