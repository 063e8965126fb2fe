package flyback.machine.check;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.PageLayout;
import flyback.machine.video.VideoController;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows the registers that choose which memory is shown, and finds the fields that are torn because one of them
 * changed in mid-picture. A split screen or a wobble changes them in mid-picture too. It is told from a tear in that it
 * keeps to horizontal blanking, and sets the register afresh for the top of each field.
 */
final class FlipDetector {
    private static final Set<VideoRegister> ADDRESS_REGISTERS =
            EnumSet.range(VideoRegister.PAGE, VideoRegister.SOURCE_HEIGHT);

    private static final Finding.Diagnosis FLIPPED = new Finding.Diagnosis(
            "the page was flipped during the scan, so the frame has rows from two pages",
            "flip in vertical blanking: use swap, or write the register just after wait vblank");
    private static final Finding.Diagnosis MOVED = new Finding.Diagnosis(
            "the picture was moved during the scan, so the frame has rows from before and after",
            "write the register just after wait vblank; for a split screen, write it there and just after wait y");

    /**
     * A write to a register.
     *
     * @param settingUp whether it is the register's first change, made while the first picture was being painted
     */
    private record Write(long time, int value, int source, boolean byRasterList, boolean settingUp) {}

    /**
     * A change of a register in mid-picture.
     *
     * @param maybeSplit whether it is a part of a split screen if the register is written in the next vertical blanking
     */
    private record Seam(VideoRegister register, Occurrence occurrence, boolean maybeSplit) {}

    private final VideoController controller;
    private final PixelStates pixels;
    private final ShapeHistory shapes;
    private final Findings findings;

    /** The values under which pixels were last fetched, and under which the last field began. */
    private final Map<VideoRegister, Integer> inEffect = new EnumMap<>(VideoRegister.class);

    private Map<VideoRegister, Integer> atLastTop;

    /** The last write to each register, and the registers that have been written since the last fetch. */
    private final Map<VideoRegister, Write> lastWrites = new EnumMap<>(VideoRegister.class);

    private final Set<VideoRegister> written = EnumSet.noneOf(VideoRegister.class);
    private final Set<VideoRegister> everChanged = EnumSet.noneOf(VideoRegister.class);
    private final Set<VideoRegister> setForThisField = EnumSet.noneOf(VideoRegister.class);
    private final List<Seam> seams = new ArrayList<>();
    private final List<Seam> unjudged = new ArrayList<>();

    /** What the field would have shown, as of its first seam, if the registers had stayed as they were at its top. */
    private int[][] unflipped = {};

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
        for (VideoRegister register : ADDRESS_REGISTERS) {
            inEffect.put(register, register == VideoRegister.ZOOM_X || register == VideoRegister.ZOOM_Y ? 1 : 0);
        }
        atLastTop = new EnumMap<>(inEffect);
    }

    void registerWritten(
            long time, VideoRegister register, int value, int source, boolean byRasterList, boolean painting) {
        if (ADDRESS_REGISTERS.contains(register)) {
            boolean settingUp = painting && !everChanged.contains(register);
            lastWrites.put(register, new Write(time, value, source, byRasterList, settingUp));
            written.add(register);
        }
    }

    /** Pixels are being fetched, from a column on. Whatever has been written to the registers takes effect now. */
    void fetching(Field field, int column) {
        if (atTop) {
            beginPicture(field);
        } else if (!written.isEmpty()) {
            int baseBefore = base();
            List<VideoRegister> changed = takeEffect();
            boolean wholePicture = redrawnWhereHidden(field, baseBefore);
            changed.forEach(register -> noteSeam(field, register, column, wholePicture));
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
        if (!seams.isEmpty() && !shows(signal, unflipped) && !shows(signal, controller.screenUnder(inEffect))) {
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
            if (!seam.maybeSplit() || !written.contains(seam.register())) {
                boolean flipped = seam.register() == VideoRegister.PAGE || seam.register() == VideoRegister.START;
                into.addTear(seam.occurrence(), flipped ? FLIPPED : MOVED);
            }
        }
    }

    private void beginPicture(Field field) {
        atTop = false;
        addPending(findings);
        unjudged.clear();
        setForThisField.clear();
        setForThisField.addAll(written);
        takeEffect();
        flip = null;
        lastWrites.forEach((register, write) -> {
            if (flip == null && !Objects.equals(atLastTop.get(register), write.value())) {
                flip = field.occurrence(write.time(), write.source());
            }
        });
        atLastTop = new EnumMap<>(inEffect);
    }

    /** Returns the registers whose values change. */
    private List<VideoRegister> takeEffect() {
        List<VideoRegister> changed = new ArrayList<>();
        for (VideoRegister register : written) {
            int value = lastWrite(register).value();
            if (!Objects.equals(inEffect.put(register, value), value)) {
                changed.add(register);
            }
        }
        everChanged.addAll(changed);
        written.clear();
        return changed;
    }

    private void noteSeam(Field field, VideoRegister register, int column, boolean wholePicture) {
        Write write = lastWrite(register);
        boolean maybeSplit = (column == 0 || write.byRasterList()) && !wholePicture;
        if (!write.settingUp() && !(maybeSplit && setForThisField.contains(register))) {
            unflipped = seams.isEmpty() ? controller.screenUnder(atLastTop) : unflipped;
            seams.add(new Seam(register, field.occurrence(write.time(), write.source()), maybeSplit));
        }
    }

    /**
     * Whether the screen has just gone to another page, on which the rows that the beam has passed were redrawn within
     * the last frame. A split screen has no need to draw there. Only the first such change in a field is examined.
     */
    private boolean redrawnWhereHidden(Field field, int baseBefore) {
        PageLayout layout = controller.layout();
        if (hiddenPartExamined || Math.abs(base() - baseBefore) < layout.pagePixels()) {
            return false;
        }
        hiddenPartExamined = true;
        int rowsPassed = linesDone
                * field.timing().mode().fields()
                / field.timing().mode().scansPerRow();
        long since = field.start() - field.timing().framePicos();
        for (int offset = Math.max(0, layout.height() - rowsPassed) * layout.width();
                offset < layout.pagePixels();
                offset++) {
            int address = (base() + offset) % layout.totalPixels();
            if (pixels.changedAt[address] > since && pixels.unshown[address] && shapes.animated(address)) {
                return true;
            }
        }
        return false;
    }

    private Write lastWrite(VideoRegister register) {
        return Objects.requireNonNull(lastWrites.get(register));
    }

    /** The address from which the picture is read, before any scroll. */
    private int base() {
        PageLayout layout = controller.layout();
        long start = (long) layout.base(inEffect.getOrDefault(VideoRegister.PAGE, 0))
                + inEffect.getOrDefault(VideoRegister.START, 0);
        return Math.floorMod(start, layout.totalPixels());
    }

    /** Whether the field that has just ended shows a screen of values, which is given by row. */
    private boolean shows(SignalHistory signal, int[][] screen) {
        int scansPerRow = controller.timing().mode().scansPerRow();
        int fields = controller.timing().mode().fields();
        for (int scan = signal.firstScan(); scan < signal.scans(); scan += fields) {
            if (!Arrays.equals(screen[screen.length - 1 - scan / scansPerRow], signal.values(scan))) {
                return false;
            }
        }
        return true;
    }
}
