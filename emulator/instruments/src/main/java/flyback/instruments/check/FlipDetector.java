package flyback.instruments.check;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.ScreenReader;
import flyback.machine.controller.VideoController;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.PageLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Follows the registers that choose which memory is shown, and finds the fields that are torn because one of them
 * changed in mid-picture. A split screen or a wobble changes them in mid-picture too. It keeps to horizontal blanking,
 * and its change is over when the field is. A flip's change is <em>carried over</em> to the top of the next field.
 */
final class FlipDetector {
    /** A register that changes this often in a field's horizontal blankings is making a raster effect. An estimate. */
    private static final int EFFECT_CHANGES = 3;

    private static final Finding.Diagnosis FLIPPED = new Finding.Diagnosis(
            "the page was flipped during the scan, so the frame has rows from two pages",
            "flip in vertical blanking: use swap, or write the register just after wait vblank");
    private static final Finding.Diagnosis MOVED = new Finding.Diagnosis(
            "the picture was moved during the scan, so the frame has rows from before and after",
            "write the register just after wait vblank; for a split screen, write it there and just after wait y");

    private static final Finding.Diagnosis PANNED = new Finding.Diagnosis(
            "the panning, offset or line compare changed during the scan, so the frame has rows from before and after",
            "wait for vertical sync, and then write the register; only the start address is latched");

    /**
     * A write to a register.
     *
     * @param settingUp whether it is the register's first change, made while the first picture was being painted
     */
    private record Write(long time, int value, SourcePosition source, boolean byRasterList, boolean settingUp) {}

    /** What is known of one register. */
    private static final class History {
        /** The value under which pixels were last fetched, and the one under which this field began. */
        int inEffect;

        int atTop;
        boolean everChanged;

        /** The last write, and whether pixels have yet to be fetched under it. */
        @Nullable
        Write last;

        boolean written;

        /** Whether it was written in the blanking before this field, and how often it has changed in this field. */
        boolean setForThisField;

        int changes;
        boolean carriedOverLastField;

        History(int atReset) {
            inEffect = atReset;
            atTop = atReset;
        }

        int next() {
            return written && last != null ? last.value() : inEffect;
        }

        boolean carriedOver() {
            return changes < EFFECT_CHANGES && inEffect != atTop && next() == inEffect;
        }

        /** A split that is set afresh for each field may be carried over by chance, but not twice running. */
        boolean mayTear(boolean setAfresh) {
            return !setAfresh || carriedOverLastField;
        }
    }

    /**
     * A change of a register in mid-picture.
     *
     * @param maybeSplit whether it is a tear only if it is carried over
     */
    private record Seam(Finding.Diagnosis diagnosis, History history, Occurrence occurrence, boolean maybeSplit) {}

    private final VideoController controller;
    private final PixelStates pixels;
    private final ShapeHistory shapes;
    private final Findings findings;
    private final Map<VideoRegister, History> registers = new EnumMap<>(VideoRegister.class);
    private final Map<LinearRegister, History> linearRegisters = new EnumMap<>(LinearRegister.class);
    private final List<History> histories = new ArrayList<>();
    private final List<Seam> seams = new ArrayList<>();
    private final List<Seam> unjudged = new ArrayList<>();

    /** What the field would have shown, as of its first seam, if the registers had stayed as they were at its top. */
    private int[][] unflipped = {};

    private boolean anyWritten;
    private boolean linearWritten;
    private boolean atTop = true;
    private boolean hiddenPartExamined;
    private int linesDone;
    private @Nullable Occurrence flip;

    /** It starts with a mode, when the registers are as at reset. */
    FlipDetector(VideoController controller, PixelStates pixels, ShapeHistory shapes, Findings findings) {
        this.controller = controller;
        this.pixels = pixels;
        this.shapes = shapes;
        this.findings = findings;
        for (VideoRegister register : EnumSet.range(VideoRegister.PAGE, VideoRegister.SOURCE_HEIGHT)) {
            boolean zoom = register == VideoRegister.ZOOM_X || register == VideoRegister.ZOOM_Y;
            registers.put(register, new History(zoom ? 1 : 0));
        }
        for (LinearRegister register : LinearRegister.values()) {
            linearRegisters.put(register, new History(controller.linear().inEffect(register)));
        }
        histories.addAll(registers.values());
        histories.addAll(linearRegisters.values());
    }

    void registerWritten(
            long time,
            VideoRegister register,
            int value,
            SourcePosition source,
            boolean byRasterList,
            boolean painting) {
        History history = registers.get(register);
        if (history != null) {
            history.last = new Write(time, value, source, byRasterList, painting && !history.everChanged);
            history.written = true;
            anyWritten = true;
        }
    }

    void linearWritten(long time, LinearRegister register, int value, SourcePosition source, boolean painting) {
        History history = Objects.requireNonNull(linearRegisters.get(register));
        history.last = new Write(time, value, source, false, painting && !history.everChanged);
        history.written = !register.latched();
        linearWritten |= history.written;
    }

    /** Pixels are being fetched, from a column on. Whatever has been written to the registers takes effect now. */
    void fetching(Field field, int column) {
        if (atTop) {
            beginPicture(field);
        } else if (anyWritten) {
            boolean wholePicture = redrawnWhereHidden(field);
            registers.forEach((register, history) -> {
                if (takeEffect(history)) {
                    boolean flipped = register == VideoRegister.PAGE
                            || (register == VideoRegister.START
                                    && controller.layout().pages() > 1);
                    noteSeam(field, flipped ? FLIPPED : MOVED, history, column, wholePicture);
                }
            });
        }
        anyWritten = false;
        if (linearWritten && column == 0) {
            // These registers act only between lines, whenever they are written.
            linearWritten = false;
            for (History history : linearRegisters.values()) {
                if (takeEffect(history)) {
                    noteSeam(field, PANNED, history, 0, false);
                }
            }
        }
    }

    void lineEnded() {
        linesDone++;
    }

    /** The write that made this field begin with other memory than the last did, or null if there is none. */
    @Nullable
    Occurrence flip() {
        return flip;
    }

    void fieldEnded(SignalHistory signal) {
        seams.removeIf(seam -> seam.maybeSplit() && !seam.history().carriedOver());
        if (!seams.isEmpty() && !shows(signal, unflipped) && !shows(signal, screenUnder(history -> history.inEffect))) {
            unjudged.addAll(seams);
        }
        seams.clear();
        atTop = true;
        hiddenPartExamined = false;
        linesDone = 0;
    }

    /** Adds the tears of the last field, on the assumption that nothing more is written before the next. */
    void addPending(Findings into) {
        for (Seam seam : unjudged) {
            History history = seam.history();
            if (!seam.maybeSplit() || (history.carriedOver() && history.mayTear(history.written))) {
                into.addTear(seam.occurrence(), seam.diagnosis());
            }
        }
    }

    private void beginPicture(Field field) {
        atTop = false;
        addPending(findings);
        unjudged.clear();
        flip = null;
        linearRegisters.forEach((register, history) -> {
            if (register.latched()) {
                history.inEffect = controller.linear().inEffect(register);
            }
        });
        for (History history : histories) {
            history.carriedOverLastField = history.carriedOver();
            history.setForThisField = history.written;
            takeEffect(history);
            if (flip == null && history.inEffect != history.atTop && history.last != null) {
                flip = field.occurrence(history.last.time(), history.last.source());
            }
            history.atTop = history.inEffect;
            history.changes = 0;
        }
    }

    /** Says whether the value changes. */
    private static boolean takeEffect(History history) {
        boolean changes = history.next() != history.inEffect;
        history.inEffect = history.next();
        history.written = false;
        history.everChanged |= changes;
        history.changes += changes ? 1 : 0;
        return changes;
    }

    private void noteSeam(Field field, Finding.Diagnosis diagnosis, History history, int column, boolean wholePicture) {
        Write write = Objects.requireNonNull(history.last);
        boolean maybeSplit = (column == 0 || write.byRasterList()) && !wholePicture;
        boolean split = maybeSplit && (history.changes >= EFFECT_CHANGES || !history.mayTear(history.setForThisField));
        if (!write.settingUp() && !split) {
            unflipped = seams.isEmpty() ? screenUnder(each -> each.atTop) : unflipped;
            seams.add(new Seam(diagnosis, history, field.occurrence(write.time(), write.source()), maybeSplit));
        }
    }

    /**
     * Whether the screen is about to go to another page, on which the rows that the beam has passed were redrawn within
     * the last frame. A split screen has no need to draw there. Only the first such change in a field is examined.
     */
    private boolean redrawnWhereHidden(Field field) {
        PageLayout layout = controller.layout();
        int base = base(History::next);
        if (hiddenPartExamined || Math.abs(base - base(history -> history.inEffect)) < layout.pagePixels()) {
            return false;
        }
        hiddenPartExamined = true;
        int rowsPassed = linesDone
                * field.timing().mode().fields()
                / field.timing().mode().scansPerRow();
        int firstHidden = Math.max(0, layout.height() - rowsPassed) * layout.width();
        long since = field.start() - field.timing().framePicos();
        for (int offset = firstHidden; offset < layout.pagePixels(); offset++) {
            int address = (base + offset) % layout.totalPixels();
            if (pixels.changedAt[address] > since && pixels.unshown[address] && shapes.animated(address)) {
                return true;
            }
        }
        return false;
    }

    /** The address from which the picture is read, before any scroll, under one choice of the registers' values. */
    private int base(ToIntFunction<History> value) {
        int page = value.applyAsInt(Objects.requireNonNull(registers.get(VideoRegister.PAGE)));
        long start = value.applyAsInt(Objects.requireNonNull(registers.get(VideoRegister.START)));
        return Math.floorMod(
                controller.layout().base(page) + start, controller.layout().totalPixels());
    }

    private int[][] screenUnder(ToIntFunction<History> value) {
        Map<VideoRegister, Integer> settings = new EnumMap<>(VideoRegister.class);
        registers.forEach((register, history) -> settings.put(register, value.applyAsInt(history)));
        return new ScreenReader(controller)
                .screenUnder(
                        settings, register -> value.applyAsInt(Objects.requireNonNull(linearRegisters.get(register))));
    }

    /** Whether the field that has just ended shows a screen of values, which is given by row. */
    private boolean shows(SignalHistory signal, int[][] screen) {
        int scansPerRow = controller.timing().mode().scansPerRow();
        int fields = controller.timing().mode().fields();
        // A linear scan's rows need not keep to the mode's, so only the first scan of each is compared.
        int step = controller.linear().active() ? scansPerRow : fields;
        for (int scan = signal.firstScan(); scan < signal.scans(); scan += step) {
            if (!signal.hidden(scan)
                    && !Arrays.equals(screen[screen.length - 1 - scan / scansPerRow], signal.values(scan))) {
                return false;
            }
        }
        return true;
    }
}
