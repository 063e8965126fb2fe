package flyback.formats.signals.circuit;

import flyback.machine.controller.VideoMode;
import flyback.signal.refusal.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The frames of a circuit, as its vertical sync marks them out.
 *
 * @param starts when each pulse begins, in lines since the first horizontal pulse; at least one
 * @param width of a pulse, in lines
 * @param lines in a whole frame
 * @param assumed the standard that gave that number, if the dump is too short to
 */
record FrameSync(
        boolean positive, List<Double> starts, double width, int lines, int fields, Optional<VideoMode> assumed) {
    /** No mode has a longer frame. */
    private static final int MOST_LINES = 8192;

    private static final int FEWEST_LINES = 3;

    /** In lines. Fields that are this near to having a half line are interlaced. */
    private static final double HALF_LINE_SLACK = 0.1;

    /** In lines. A vertical pulse that begins in the front porch belongs to the horizontal pulse that follows. */
    private static final double FRONT_PORCH = 0.25;

    /**
     * Measures the frames. Throws a {@link Refusal} if there are none.
     *
     * @param pulses they must have an edge
     * @param wanted the mode that the user says the circuit makes
     * @param seenLines how many lines the dump has
     */
    static FrameSync of(Pulses pulses, LineSync lines, Optional<VideoMode> wanted, double seenLines) {
        List<Long> periods = pulses.starts().size() > 1 ? pulses.periods() : Pulses.gaps(pulses.ends());
        List<Double> starts = pulses.starts().stream().map(lines::linesAt).toList();
        OptionalDouble width = pulses.widths().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(Pulses.median(pulses.widths()) / lines.period());
        if (!periods.isEmpty()) {
            long median = Pulses.median(periods);
            int at = periods.indexOf(median);
            List<Long> edges = pulses.starts().size() > 1 ? pulses.starts() : pulses.ends();
            double field = lines.linesAt(edges.get(at + 1)) - lines.linesAt(edges.get(at));
            int fields = Math.abs(field % 1 - 0.5) < HALF_LINE_SLACK ? 2 : 1;
            if (field < FEWEST_LINES
                    || field * fields > MOST_LINES
                    || starts.isEmpty()
                    || width.orElse(field) > field / 2) {
                throw new Refusal(String.format(
                        Locale.ROOT,
                        "vsync pulses every %.4g lines, and a frame must have %d to %d%s",
                        field,
                        FEWEST_LINES,
                        MOST_LINES,
                        field < 1 ? "; are hsync and vsync swapped?" : ""));
            }
            return new FrameSync(
                    pulses.positive(),
                    starts,
                    width.getAsDouble(),
                    (int) Math.round(field * fields),
                    fields,
                    Optional.empty());
        }
        double edge = starts.isEmpty() ? lines.linesAt(pulses.ends().get(0)) : starts.get(0);
        double longestGap = Math.max(edge, seenLines - edge);
        VideoMode standard = wanted.or(() -> Standards.withSync(lines)
                        .filter(mode -> !mode.interlaced() && mode.down().total() + 1 >= longestGap)
                        .filter(mode -> width.isEmpty()
                                || Math.abs(width.getAsDouble() - mode.down().syncWidth()) <= 1)
                        .findFirst())
                .orElseThrow(() -> new Refusal("vsync pulses only once in " + (long) seenLines
                        + " lines, so the length of a frame is unknown;"
                        + " simulate two whole frames, or give the --mode"));
        double pulse = Math.min(
                standard.down().total() / 4.0, width.orElse(standard.down().syncWidth() / (double) standard.fields()));
        return new FrameSync(
                pulses.positive(),
                List.of(starts.isEmpty() ? edge - pulse : edge),
                pulse,
                standard.down().total(),
                standard.fields(),
                Optional.of(standard));
    }

    /** When the first pulse of a field begins. The fields are numbered as they come, from 0. */
    double start(int field) {
        return starts.get(0) + field * lines / 2.0;
    }

    /** The numbers of the lines on which frames begin, if the given field is the upper one. */
    List<Integer> frameStarts(int upperField) {
        return fields == 2
                ? List.of(lineOf(start(upperField)))
                : starts.stream().map(FrameSync::lineOf).toList();
    }

    /** The field whose pulse begins with a line, and not in the middle of one. */
    int fieldOnWholeLine() {
        return fields == 2 && Math.abs(start(1) - Math.rint(start(1))) < Math.abs(start(0) - Math.rint(start(0)))
                ? 1
                : 0;
    }

    static int lineOf(double start) {
        return (int) Math.floor(start + FRONT_PORCH);
    }
}
