package flyback.formats.signals.circuit;

import flyback.formats.files.BadInput;
import flyback.formats.files.ByteStream;
import flyback.formats.signals.OutsideSignal;
import flyback.formats.signals.SignalFault;
import flyback.formats.signals.vcd.Levels;
import flyback.formats.signals.vcd.VcdReader;
import flyback.formats.signals.vcd.WireList;
import flyback.machine.controller.VideoMode;
import flyback.signal.cable.Connection;
import flyback.signal.cable.Output;
import flyback.signal.cable.StereoOutput;
import flyback.signal.cable.VideoOutput;
import flyback.signal.cable.XyOutput;
import flyback.signal.picture.Rgb;
import flyback.signal.time.Oscillator;
import flyback.signal.time.Time;
import flyback.signal.video.FrameFormat;
import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoSink;
import flyback.signal.xy.Extent;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A simulated video circuit, played from its dump. The first frames are read ahead and measured, so the monitor is
 * locked from the first dot. Until the circuit's first regular pulse, while it may be in reset, the sync is the
 * measured mode's.
 */
public final class CircuitSignal implements OutsideSignal, VideoOutput {
    /** A dump in which no wire changes for so many frames is taken to be damaged, since playing it might take days. */
    private static final int MOST_IDLE_FRAMES = 1000;

    private static final double FEMTOS_A_PICO = 1000;

    private static final String UNSTEADY = "the sync is not steady, so the mode is that of the usual line and frame,"
            + " and a locked monitor follows each pulse; 'flyback check' says where it wanders";

    private final ByteStream in;
    private final VcdReader reader;
    private final Timing timing;
    private final FrameFormat format;
    private final Oscillator dotClock;
    private final Framer framer;
    private final CircuitChecks checks;
    private final Optional<SignalFault> totalsFault;
    private final Queue<String> notices = new ArrayDeque<>();

    /** The changes that were read ahead, and the next of them to play. Null once they have all been played. */
    private @Nullable Changes surveyed;

    private int nextSurveyed;

    /** The next change, once it has been fetched. If it is the last, it only marks the end. */
    private boolean fetched;

    private boolean last;
    private long nextTick;
    private long nextDot;
    private long nextLine;
    private int nextLevels;

    private int levels = Levels.NONE;
    private long colourLine = 1;

    /** Ticks become dots by their distance from the latest horizontal pulse, so that no error builds up. */
    private long anchorTick;

    private long anchorDot;

    private boolean running;
    private boolean watched;
    private long dot;
    private long now;
    private long frames;

    /** The framer's place at which the next whole frame ends. */
    private long frameEndPlace;

    private long endPicos = Time.NEVER;

    /**
     * Reads the header and the first frames, waiting for them even on a live pipe.
     *
     * @param wanted the mode that the user says the circuit makes
     * @throws BadInput if the dump is damaged
     * @throws Refusal if it lacks a wire, or has no sync
     */
    public CircuitSignal(ByteStream in, WireList wires, Optional<VideoMode> wanted) {
        this.in = in;
        reader = new VcdReader(in, wires);
        notices.addAll(reader.notices());
        surveyed = new Changes(reader);
        Survey survey = new Survey(reader, surveyed, wanted, notices::add);
        timing = survey.timing();
        format = timing.format();
        if (!timing.steady()) {
            notices.add(UNSTEADY);
        }
        dotClock = new Oscillator(timing.mode().dotHertz(), 0);
        checks = new CircuitChecks(timing, this::picosOf);
        totalsFault = survey.totalsDifference().map(what -> totalsFault(what, wanted.isPresent()));
        totalsFault.map(CircuitSignal::noticeOf).ifPresent(notices::add);
        anchorTick = timing.startTick();
        anchorDot = Timing.dotsIn(anchorTick - reader.firstTime(), timing.dotTicks());
        if (anchorDot > format.frameDots()) {
            anchorDot = 2L * format.lineDots();
            notices.add("the circuit makes no sync until #" + anchorTick + ", so it is played from just before then");
        }
        framer = new Framer(timing, Math.floorMod(timing.startDot() - anchorDot, format.frameDots()));
        // A frame counts as whole even if the dump begins within its first line.
        frameEndPlace =
                (framer.place() < (format.upperBlankLines() + 1L) * format.lineDots() ? 1 : 2) * format.frameDots();
    }

    /** The mode that the circuit was measured to make. */
    public VideoMode mode() {
        return timing.mode();
    }

    /** Throws {@link BadInput} if the dump is too short for the length of a frame to have been measured. */
    public void requireMeasuredFrame() {
        if (!timing.frameMeasured()) {
            throw new BadInput(in.name()
                    + ": vsync pulses only once, so the length of a frame"
                    + " cannot be measured; simulate two whole frames");
        }
    }

    /** The name of each wire that is used, by its role. */
    public Map<String, String> wireNames() {
        return reader.wireNames();
    }

    @Override
    public boolean runUntil(long timePicos) {
        long target = dotClock.ticksBefore(Math.min(timePicos, Time.LONGEST));
        boolean waiting = false;
        try {
            while (endPicos == Time.NEVER && dot < target && !waiting) {
                if (!fetched) {
                    waiting = !fetch();
                } else if (dot < nextDot) {
                    send(Math.min(nextDot, target) - dot);
                } else if (last) {
                    end();
                } else {
                    apply();
                }
            }
        } catch (BadInput damaged) {
            endPicos = Math.max(now, dotClock.timeOf(dot));
            throw damaged;
        } finally {
            framer.flush();
            now = Math.max(now, Math.min(timePicos, dotClock.timeOf(dot)));
        }
        return !waiting;
    }

    @Override
    public Connection connect(VideoSink sink) {
        return framer.connect(sink, dotClock, dot);
    }

    @Override
    public Output output() {
        return this;
    }

    @Override
    public Optional<StereoOutput> stereoOutput() {
        return Optional.empty();
    }

    @Override
    public Optional<XyOutput> xyOutput() {
        return Optional.empty();
    }

    @Override
    public Extent extent() {
        return new Extent(format.pictureDots(), format.pictureLines(), false);
    }

    @Override
    public long nowPicos() {
        return now;
    }

    @Override
    public long frames() {
        return frames;
    }

    @Override
    public long frameEndPicos(long nowPicos) {
        return dotClock.timeOf(dot + Math.max(1, frameEndPlace - framer.place()));
    }

    @Override
    public double refreshHertz() {
        return timing.mode().fieldHertz();
    }

    @Override
    public OptionalLong endedAtPicos() {
        return endPicos == Time.NEVER ? OptionalLong.empty() : OptionalLong.of(endPicos);
    }

    @Override
    public void readNotices(Consumer<String> listener) {
        while (!notices.isEmpty()) {
            listener.accept(notices.remove());
        }
    }

    @Override
    public Supplier<List<SignalFault>> watchForFaults(int skippedFrames) {
        watched = true;
        notices.remove(UNSTEADY);
        totalsFault.map(CircuitSignal::noticeOf).ifPresent(notices::remove);
        checks.skip(skippedFrames);
        return () -> {
            checks.finish(endPicos == Time.NEVER ? presentTick() : nextTick);
            List<SignalFault> faults = Stream.concat(totalsFault.stream(), checks.faults().stream())
                    .toList();
            if (faults.stream().allMatch(fault -> fault.kind().isWarning())) {
                requireMeasuredFrame();
            }
            return faults;
        };
    }

    @Override
    public void close() {
        in.close();
    }

    /** It is true of the whole dump, so it has the time of the first regular pulse and no line. */
    private SignalFault totalsFault(String what, boolean modeNamed) {
        return new SignalFault(
                modeNamed ? SignalFault.Kind.WRONG_TOTALS : SignalFault.Kind.NEAR_MISS,
                0,
                picosOf(timing.startTick()),
                OptionalLong.empty(),
                1,
                what,
                "check where the counters wrap: one that starts at 0 must end at the total less 1");
    }

    private static String noticeOf(SignalFault fault) {
        return fault.what() + "; " + fault.remedy();
    }

    /** Returns false if a live pipe has to be waited for. */
    private boolean fetch() {
        if (surveyed != null && nextSurveyed < surveyed.size()) {
            nextTick = surveyed.time(nextSurveyed);
            nextLine = surveyed.line(nextSurveyed);
            nextLevels = surveyed.levels(nextSurveyed++);
        } else {
            surveyed = null;
            VcdReader.Result result = reader.next(false);
            if (result == VcdReader.Result.WAITING) {
                return false;
            }
            last = result == VcdReader.Result.END;
            nextTick = reader.time();
            nextLine = reader.line();
            nextLevels = reader.levels();
        }
        if ((nextTick - anchorTick) / timing.dotTicks() - (dot - anchorDot)
                > (double) MOST_IDLE_FRAMES * format.frameDots()) {
            throw new BadInput(in.name() + ":" + nextLine + ": no video wire changes in the " + MOST_IDLE_FRAMES
                    + " frames before #" + nextTick);
        }
        nextDot = anchorDot + Timing.dotsIn(nextTick - anchorTick, timing.dotTicks());
        fetched = true;
        return true;
    }

    /** The dump's time at which the next dot begins. */
    private long presentTick() {
        return anchorTick + Math.round((dot - anchorDot) * timing.dotTicks());
    }

    private void send(long most) {
        if (running) {
            int dots = (int) Math.min(most, framer.dotsAlike());
            checks.dots(framer, levels, presentTick(), colourLine);
            framer.send(dots, Levels.colour(levels));
            dot += dots;
        } else {
            dot += framer.sendWithOwnSync(most, Levels.colour(levels));
        }
        if (framer.place() >= frameEndPlace) {
            frameEndPlace += format.frameDots();
            checks.frameBegins(++frames);
        }
    }

    private void apply() {
        running |= nextTick >= timing.startTick();
        if (running) {
            follow(
                    SyncWire.HORIZONTAL,
                    Levels.HSYNC,
                    Levels.HSYNC_UNKNOWN,
                    timing.mode().across().positiveSync());
            follow(
                    SyncWire.VERTICAL,
                    Levels.VSYNC,
                    Levels.VSYNC_UNKNOWN,
                    timing.mode().down().positiveSync());
        }
        colourLine = ((levels ^ nextLevels) & (Rgb.WHITE | Levels.COLOUR_UNKNOWN)) == 0 ? colourLine : nextLine;
        levels = nextLevels;
        fetched = false;
    }

    /** A wire that is x or z is taken to be off. */
    private void follow(SyncWire wire, int level, int unknown, boolean positive) {
        boolean was = (levels & unknown) == 0 && ((levels & level) != 0) == positive;
        boolean on = (nextLevels & unknown) == 0 && ((nextLevels & level) != 0) == positive;
        if ((nextLevels & ~levels & unknown) != 0) {
            checks.syncUnknown(wire, nextTick, nextLine);
        }
        if (on != was) {
            checks.edge(wire, on, nextTick, nextLine);
        }
        if (on && !was && wire == SyncWire.HORIZONTAL) {
            anchorTick = nextTick;
            anchorDot = dot;
        }
        framer.sync(wire, on);
    }

    private void end() {
        endPicos = dotClock.timeOf(dot);
        checks.finish(nextTick);
        if (reader.wasCutShort()) {
            notices.add("the dump is cut short: it stops in the middle of a line, after #" + nextTick);
        }
        if (frames == 0) {
            notices.add("the dump ends before a whole frame has been scanned; simulate for longer");
        }
        if (!watched && timing.steady()) {
            checks.faults().stream()
                    .findFirst()
                    .ifPresent(fault -> notices.add(fault.what() + "; 'flyback check' says more"));
        }
    }

    /** A dump with no usable unit of time is timed as it is played. */
    private long picosOf(long tick) {
        double tickPicos = reader.tickFemtos().isPresent()
                ? reader.tickFemtos().getAsLong() / FEMTOS_A_PICO
                : Double.POSITIVE_INFINITY;
        double played = Time.SECOND / (timing.dotTicks() * dotClock.hertz());
        return Math.round(tick * (Math.abs(played / tickPicos - 1) < Standards.NEAR ? tickPicos : played));
    }
}
