package flyback.formats.signals.circuit;

import flyback.formats.signals.vcd.Levels;
import flyback.formats.signals.vcd.VcdReader;
import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.VideoMode;
import flyback.signal.refusal.Refusal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Measures a circuit from the first frames of its dump. Sync gives the totals. The picture's place comes from an enable
 * wire, or else from the standard with such sync, or else from what is lit.
 */
final class Survey {
    /** In dots and in lines: how late or early registers may make the picture. Both are estimates. */
    private static final int DOT_LATENCY = 4;

    private static final int LINE_LATENCY = 1;

    /**
     * In hertz: the dot clocks and the line rate that a modeline may have. Beyond them the dump's unit of time is
     * wrong.
     */
    private static final double SLOWEST_DOTS = 1e3;

    private static final double FASTEST_DOTS = 4e9;
    private static final double FASTEST_LINES = 3e6;
    private static final double FASTEST_FIELDS = 500e3;

    /** No monitor holds a picture with fewer fields a second than this. */
    private static final double SLOWEST_FIELDS = 1;

    /** The rate of a circuit that gives no usable time and is like no standard. */
    private static final double USUAL_FIELD_HERTZ = 60;

    private static final double FEMTOS_A_SECOND = 1e15;
    private static final int LARGEST_PICTURE = 4096;

    private final VcdReader reader;
    private final Changes changes;
    private final Consumer<String> notices;
    private final Optional<VideoMode> wanted;
    private final LineSync lines;
    private final FrameSync frames;
    private final int lineDots;
    private final boolean dotsGuessed;
    private final Optional<VideoMode> standard;

    /**
     * Throws a {@link Refusal} if the changes have no sync to measure.
     *
     * @param wanted the mode that the user says the circuit makes
     */
    Survey(VcdReader reader, Changes changes, Optional<VideoMode> wanted, Consumer<String> notices) {
        this.reader = reader;
        this.changes = changes;
        this.wanted = wanted;
        this.notices = notices;
        Pulses horizontal = Pulses.of(changes, Levels.HSYNC, Levels.HSYNC_UNKNOWN, 0);
        if (horizontal.periods().isEmpty() || horizontal.widths().isEmpty()) {
            throw noSync("hsync", Levels.HSYNC, Levels.HSYNC_UNKNOWN, horizontal, "");
        }
        lines = LineSync.of(horizontal);
        Pulses vertical = Pulses.of(changes, Levels.VSYNC, Levels.VSYNC_UNKNOWN, lines.first());
        double seenLines = lines.linesAt(changes.time(changes.size()));
        if (vertical.starts().isEmpty() && vertical.ends().isEmpty()) {
            throw noSync(
                    "vsync", Levels.VSYNC, Levels.VSYNC_UNKNOWN, vertical, ", which is " + (long) seenLines + " lines");
        }
        frames = FrameSync.of(vertical, lines, wanted, seenLines);
        List<VideoMode> standards = wanted.or(frames::assumed)
                .map(List::of)
                .orElseGet(() -> Standards.like(lines, frames.lines(), frames.fields()));
        DotGrid.Choice choice = new DotGrid(changes, lines)
                .choose(reader.clockPeriod(), reader.clockIsDotClock(), standards, frames.lines());
        lineDots = choice.dots();
        dotsGuessed = choice.guessed();
        standard = standards.stream().min(Comparator.comparing(mode -> !nearTotal(mode)));
        if (choice.guessed()) {
            notices.accept("nothing shows the dot clock, so a line is taken to have " + lineDots
                    + " dots; dump the clock, or give the --mode");
        }
    }

    /** Throws a {@link Refusal} if the picture cannot be placed. */
    Timing timing() {
        double dotTicks = lines.period() / lineDots;
        int syncDots = (int) Math.max(1, Math.min(lineDots - 1, Timing.dotsIn(lines.width(), dotTicks)));
        int fieldLines = frames.lines() / frames.fields();
        int syncLines = (int) Math.max(1, Math.min(fieldLines - 1, Math.round(frames.width())));
        IntPredicate gunOn = levels -> Levels.colour(levels) != 0;
        int upper = upperField(gunOn);
        Coverage lit = coverage(gunOn, upper);
        Coverage enabled = coverage(wanted.isPresent() ? levels -> false : enabled(), upper);
        Optional<Span> enabledDots = Span.covering(enabled.columns(), lineDots, syncDots);
        Optional<Span> enabledLines = Span.covering(rows(enabled), fieldLines, syncLines);
        Span across = Span.find(
                lineDots,
                syncDots,
                lit.columns(),
                enabledDots.or(() ->
                        standard.flatMap(mode -> standardDots(mode, syncDots).within(lineDots, syncDots))),
                DOT_LATENCY);
        Span down = Span.find(
                fieldLines,
                syncLines,
                rows(lit),
                enabledLines.or(
                        () -> standard.flatMap(mode -> standardLines(mode).within(fieldLines, syncLines))),
                LINE_LATENCY);
        across = across.within(lineDots, syncDots).orElse(new Span(syncDots, across.length(), across.known()));
        down = down.within(fieldLines, syncLines).orElse(new Span(syncLines, down.length(), down.known()));
        VideoMode mode = mode(across, syncDots, down);
        tell(mode, across.known() && down.known());
        // The lines of a frame's format begin with the front porch, and the frame with the vertical one.
        long syncLine = mode.down().frontPorch() / frames.fields();
        long startDot = (syncLine - frames.frameStarts(upper).get(0)) * lineDots
                + mode.across().frontPorch();
        return new Timing(
                mode,
                dotTicks,
                lines.first(),
                Math.floorMod(startDot, mode.frameDots()),
                Math.floorMod(startDot + Math.round(frames.start(upper) * lineDots), mode.frameDots()),
                Math.max(1, Math.round(frames.width() * lineDots)),
                frames.assumed().isEmpty(),
                // A mode that the circuit does not make cannot say where its blanking is.
                across.known()
                        && down.known()
                        && wanted.flatMap(totals()::differenceFrom).isEmpty(),
                steady());
    }

    /** How the totals differ from those of the wanted mode, or with none, from a standard's that they nearly match. */
    Optional<String> totalsDifference() {
        if (wanted.isPresent()) {
            return totals().differenceFrom(wanted.get());
        }
        // A circuit may draw a standard's line with wider or narrower dots, and then only its lines can be compared.
        return standard.or(() -> nearestStandard().filter(like -> totals().distanceFrom(like) <= Standards.NEAR))
                .flatMap(like -> new Totals(
                                nearTotal(like) ? lineDots : like.across().total(), frames.lines())
                        .differenceFrom(like));
    }

    private Totals totals() {
        return new Totals(lineDots, frames.lines());
    }

    /** Empty if the number of dots is a guess, since it could then be near any. */
    private Optional<VideoMode> nearestStandard() {
        return dotsGuessed ? Optional.empty() : Standards.nearest(totals(), frames.fields());
    }

    private boolean steady() {
        List<Double> starts = frames.starts();
        return Pulses.gaps(lines.starts()).stream()
                        .allMatch(gap -> Math.abs(gap - lines.period()) < lines.period() / lineDots / 2)
                && IntStream.range(1, starts.size())
                        .allMatch(i ->
                                Math.abs((starts.get(i) - starts.get(i - 1)) * frames.fields() - frames.lines()) < 0.5);
    }

    private VideoMode mode(Span across, int syncDots, Span down) {
        int fields = frames.fields();
        int height = down.length() * fields;
        if (across.length() > LARGEST_PICTURE || height > LARGEST_PICTURE) {
            throw new Refusal("the picture would be " + across.length() + " x " + height + ", and the limit is "
                    + LARGEST_PICTURE + " each way; name the dot clock with --wires clock=NAME");
        }
        int syncStart = height + (frames.lines() / fields - down.end()) * fields;
        int syncEnd = (int) Math.min(frames.lines(), syncStart + Math.max(1, Math.round(frames.width() * fields)));
        return new VideoMode(
                "measured",
                dotHertz(),
                new AxisTiming(
                        across.length(),
                        lineDots - across.start(),
                        lineDots - across.start() + syncDots,
                        lineDots,
                        lines.positive()),
                new AxisTiming(height, syncStart, syncEnd, frames.lines(), frames.positive()),
                fields == 2,
                1,
                1,
                8);
    }

    private long dotHertz() {
        double fieldDots = (double) lineDots * frames.lines() / frames.fields();
        double hertz = lineDots
                * FEMTOS_A_SECOND
                / (lines.period() * reader.tickFemtos().orElse(0));
        if (hertz >= Math.max(SLOWEST_DOTS, SLOWEST_FIELDS * fieldDots)
                && hertz <= Math.min(FASTEST_DOTS, Math.min(FASTEST_LINES * lineDots, FASTEST_FIELDS * fieldDots))) {
            return Math.round(hertz);
        }
        double played = Math.min(
                FASTEST_DOTS,
                Math.max(
                        SLOWEST_DOTS,
                        standard.map(mode -> nearTotal(mode) ? mode.dotHertz() : mode.lineHertz() * lineDots)
                                .orElse(USUAL_FIELD_HERTZ * fieldDots)));
        notices.accept((reader.tickFemtos().isEmpty()
                        ? "the dump has no $timescale"
                        : String.format(
                                Locale.ROOT,
                                "by the dump's $timescale the dot clock is %.3g Hz, which no monitor takes",
                                hertz))
                + String.format(
                        Locale.ROOT,
                        ", so it is played at %.3f MHz; give the test bench"
                                + " `timescale 1ns/1ps and a clock with its real period",
                        played / 1e6));
        return Math.round(played);
    }

    /**
     * The upper field is the one whose picture the other's lies half a line below. A dark picture goes by convention.
     */
    private int upperField(IntPredicate gunOn) {
        int usual = frames.fieldOnWholeLine();
        return frames.fields() == 2
                        && rows(coverage(gunOn, 1 - usual)).cardinality()
                                < rows(coverage(gunOn, usual)).cardinality()
                ? 1 - usual
                : usual;
    }

    private Coverage coverage(IntPredicate on, int upperField) {
        return Coverage.of(changes, on, lines, lineDots, frames.frameStarts(upperField), frames.lines());
    }

    private BitSet rows(Coverage coverage) {
        return coverage.fieldRows(frames.lines(), frames.fields());
    }

    /** An enable wire is off at whatever level it has in the middle of the sync pulses. */
    private IntPredicate enabled() {
        int blankAcross = levelsAt(lines.first() + lines.width() / 2) & Levels.ENABLE;
        double verticalSync = frames.starts().get(frames.starts().size() / 2) + frames.width() / 2;
        int blankDown = levelsAt(lines.first() + (long) (verticalSync * lines.period())) & Levels.VENABLE;
        boolean hasVertical = reader.wireNames().containsKey("venable");
        return levels ->
                (levels & Levels.ENABLE) != blankAcross && (!hasVertical || (levels & Levels.VENABLE) != blankDown);
    }

    private int levelsAt(long time) {
        int index = -1;
        while (index + 1 < changes.size() && changes.time(index + 1) <= time) {
            index++;
        }
        return changes.levels(index);
    }

    private boolean nearTotal(VideoMode mode) {
        return Math.abs(lineDots - mode.across().total())
                <= Standards.NEAR * mode.across().total();
    }

    /**
     * A counter starts with the picture, so one that runs too long or short changes the back porch and not the front.
     */
    private Span standardDots(VideoMode mode, int syncDots) {
        boolean sameDots = nearTotal(mode) || syncDots == mode.across().syncWidth();
        double scale = sameDots ? 1 : lineDots / (double) mode.across().total();
        return new Span(
                lineDots - (int) Math.round(scale * mode.across().syncStart()),
                (int) Math.round(scale * mode.across().visible()),
                true);
    }

    private Span standardLines(VideoMode mode) {
        int fields = frames.fields();
        return new Span(
                frames.lines() / fields - mode.down().syncStart() / fields,
                mode.down().visible() / fields,
                true);
    }

    private void tell(VideoMode mode, boolean placed) {
        frames.assumed()
                .ifPresent(like ->
                        notices.accept("vsync pulses only once, so a frame is taken to have the " + frames.lines()
                                + " lines of " + like.name() + "; simulate two whole frames to have it measured"));
        if (standard.isEmpty()) {
            nearestStandard()
                    .ifPresent(like -> notices.accept("the nearest standard is " + like.name() + ", with "
                            + counts(like) + "; this has " + counts(mode)));
        }
        if (!placed) {
            notices.accept("the sync is like no standard's and no wire marks the"
                    + " blanking, so the picture is taken from what is lit to be "
                    + mode.width() + " x " + mode.height()
                    + "; --wires enable=NAME or --mode says where it is");
        }
    }

    private static String counts(VideoMode mode) {
        return mode.down().total() + " lines of " + mode.across().total() + " dots and an hsync of "
                + mode.across().syncWidth();
    }

    private Refusal noSync(String role, int wire, int unknown, Pulses pulses, String length) {
        long end = changes.time(changes.size());
        int last = changes.levels(changes.size() - 1);
        String name = role + " (" + reader.wireNames().get(role) + ")";
        String during = " from #" + reader.firstTime() + " to #" + end + length;
        if ((last & unknown) != 0) {
            return new Refusal("there is no sync: " + name + " is x or z, and never pulses" + during
                    + "; is the circuit reset, and is the wire driven?");
        }
        boolean moves = !pulses.starts().isEmpty() || !pulses.ends().isEmpty();
        return new Refusal("there is no sync: " + name
                + (moves ? " does not pulse twice" : " stays at " + ((last & wire) == 0 ? 0 : 1)) + during
                + "; simulate two whole frames, and check that the clock runs and the reset ends");
    }
}
