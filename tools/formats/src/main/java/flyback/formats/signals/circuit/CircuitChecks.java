package flyback.formats.signals.circuit;

import flyback.formats.signals.SignalFault;
import flyback.formats.signals.vcd.Levels;
import flyback.signal.picture.Rgb;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for faults in a running circuit. Times are in the dump's ticks, and each fault is kept at its first. */
final class CircuitChecks {
    /**
     * In dots. Sync that is further than this from its time wanders. It is less than a cycle of a clock divided by 4.
     */
    private static final double TOLERANCE = 0.2;

    /** A wire that has not pulsed for so many of its periods has stopped. */
    private static final double STOPPED_PERIODS = 1.5;

    /** The first fault of one sort, and how many there have been. */
    private final class Tally {
        private final SignalFault.Kind kind;
        private final String remedy;
        private @Nullable SignalFault first;
        private long count;

        Tally(SignalFault.Kind kind, String remedy) {
            this.kind = kind;
            this.remedy = remedy;
            tallies.add(this);
        }

        /** Counts a fault, and says whether it is the first, which must then be described. */
        boolean countsFirst() {
            return frame >= skipped && count++ == 0;
        }

        void describe(long tick, long line, String what) {
            first = new SignalFault(kind, frame, picosOf.applyAsLong(tick), OptionalLong.of(line), 1, what, remedy);
        }

        /** Takes over another's faults if they are to be kept, and empties it. */
        void settle(Tally other, boolean keep) {
            if (keep && other.first != null) {
                first = first == null || other.first.timePicos() < first.timePicos() ? other.first : first;
                count += other.count;
            }
            other.first = null;
            other.count = 0;
        }

        Stream<SignalFault> fault() {
            return Stream.ofNullable(first)
                    .map(found -> new SignalFault(
                            kind, found.frame(), found.timePicos(), found.line(), count, found.what(), remedy));
        }
    }

    /** Times the pulses of one sync wire. */
    private final class PulseTimer {
        private final String name;
        private final String whole;
        private final double period;
        private final double width;
        private final Tally uneven;

        /** When the last pulse began; negative before the first. */
        private long start = -1;

        private long startLine;

        PulseTimer(String name, String whole, double periodDots, double widthDots) {
            this.name = name;
            this.whole = whole;
            period = periodDots;
            width = widthDots;
            uneven = new Tally(
                    SignalFault.Kind.UNSTABLE_SYNC,
                    "make " + name
                            + " from a counter that always wraps at the same count, and pass it through a register");
        }

        void edge(boolean on, long tick, long line) {
            double dots = (tick - start) / timing.dotTicks();
            double usual = on ? period : width;
            // Half of a frame with an odd number of dots is not a whole number of them.
            double allowed = TOLERANCE + (on ? period % 1 : 0);
            // An uneven line makes its frame uneven too, which need not be said again.
            allowed += wandered && equals(vertical) ? format.lineDots() / 2.0 : 0;
            boolean wanders = start >= 0 && Math.abs(dots - usual) > allowed;
            wandered |= wanders;
            if (wanders && uneven.countsFirst()) {
                uneven.describe(
                        tick,
                        line,
                        (on ? name + " wanders: this " + whole + " lasted " : name + " wanders: this pulse lasted ")
                                + length(dots) + ", and the usual is " + length(usual));
            }
            start = on ? tick : start;
            startLine = on ? line : startLine;
        }

        void finish(long tick) {
            double dots = (tick - Math.max(start, timing.startTick())) / timing.dotTicks();
            if (dots > STOPPED_PERIODS * period && uneven.countsFirst()) {
                wandered = true;
                uneven.describe(
                        Math.max(start, timing.startTick()),
                        Math.max(1, startLine),
                        name + " stops: no pulse follows this one in " + length(Math.rint(dots)));
            }
        }

        private String length(double dots) {
            double lines = dots / format.lineDots();
            boolean inLines =
                    equals(vertical) && Math.abs(2 * lines - Math.rint(2 * lines)) * format.lineDots() < 2 * TOLERANCE;
            return BigDecimal.valueOf(inLines ? lines : dots)
                            .setScale(2, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString()
                    + (inLines ? " lines" : " dots");
        }
    }

    private final List<Tally> tallies = new ArrayList<>();
    private final Timing timing;
    private final FrameFormat format;
    private final LongUnaryOperator picosOf;
    private final PulseTimer horizontal;
    private final PulseTimer vertical;
    private final Tally blanking = new Tally(
            SignalFault.Kind.VIDEO_IN_BLANKING,
            "force the colour to 0 outside the picture, and delay that gate by as many clocks as the colour");
    /**
     * Light in the porches of this field. It is no fault of its own if sync has wandered, since that moves the porches.
     */
    private final Tally porches = new Tally(blanking.kind, blanking.remedy);

    private boolean wandered;
    private final Tally unknownSync = new Tally(
            SignalFault.Kind.UNKNOWN_LEVEL, "reset every register that sync depends on, and give the wire one driver");
    private final Tally unknownColour = new Tally(
            SignalFault.Kind.UNKNOWN_LEVEL,
            "reset every register and fill every memory that the colour comes from, and keep indices in range");
    private int skipped;
    private long frame;
    private boolean litInBlanking;
    private boolean unknownInPicture;
    private boolean finished;

    /** The function turns ticks into picoseconds. */
    CircuitChecks(Timing timing, LongUnaryOperator picosOf) {
        this.timing = timing;
        this.picosOf = picosOf;
        format = timing.format();
        horizontal = new PulseTimer(
                "hsync", "line", format.lineDots(), timing.mode().across().syncWidth());
        vertical = new PulseTimer(
                "vsync",
                format.fields() == 1 ? "frame" : "field",
                format.frameDots() / (double) format.fields(),
                (double) timing.verticalDots());
    }

    void skip(int frames) {
        skipped = frames;
    }

    void frameBegins(long number) {
        frame = number;
    }

    void edge(SyncWire wire, boolean on, long tick, long line) {
        (wire == SyncWire.HORIZONTAL ? horizontal : vertical).edge(on, tick, line);
        if (wire == SyncWire.VERTICAL && on) {
            blanking.settle(porches, !wandered);
            wandered = false;
        }
    }

    void syncUnknown(SyncWire wire, long tick, long line) {
        if (unknownSync.countsFirst()) {
            unknownSync.describe(tick, line, (wire == SyncWire.HORIZONTAL ? "hsync" : "vsync") + " is x or z");
        }
    }

    /**
     * Dots with some levels are about to be sent from the framer's place.
     *
     * @param line on which the colour last changed
     */
    void dots(Framer framer, int levels, long tick, long line) {
        boolean inPicture = framer.inPicture();
        boolean lit = !inPicture && Levels.colour(levels) != 0 && (timing.blankingKnown() || framer.inSync());
        boolean unknown = inPicture && (levels & Levels.COLOUR_UNKNOWN) != 0;
        Tally tally = framer.inSync() ? blanking : porches;
        if (lit && (!litInBlanking || (framer.inSync() && blanking.count == 0)) && tally.countsFirst()) {
            tally.describe(
                    tick,
                    line,
                    "the colour is " + Rgb.text(levels) + " at " + where(framer) + ", outside the "
                            + format.pictureDots() + " x " + format.pictureLines() + " picture");
        }
        if (unknown && !unknownInPicture && unknownColour.countsFirst()) {
            unknownColour.describe(
                    tick, line, "the colour has x or z bits at " + where(framer) + ", and they are shown as 0");
        }
        litInBlanking = lit && frame >= skipped;
        unknownInPicture = unknown && frame >= skipped;
    }

    /** The dump or the run ends at a time. Only the first call counts. */
    void finish(long tick) {
        if (!finished) {
            finished = true;
            horizontal.finish(tick);
            vertical.finish(tick);
        }
    }

    /** The earliest first. */
    List<SignalFault> faults() {
        blanking.settle(porches, !wandered);
        return tallies.stream()
                .flatMap(Tally::fault)
                .sorted(Comparator.comparingLong(SignalFault::timePicos))
                .toList();
    }

    /** As a designer's counters have it: from the top left of the picture, and on through the blanking. */
    private String where(Framer framer) {
        long count = Math.floorMod(
                framer.place() - (long) format.upperBlankLines() * format.lineDots() - format.blankingDots(),
                format.frameDots());
        return "dot " + count % format.lineDots() + " of line " + count / format.lineDots();
    }
}
