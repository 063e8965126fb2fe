package flyback.instruments.check;

import flyback.hardware.VideoRegister;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LookupTable;
import flyback.machine.controller.ScanTiming;
import flyback.machine.controller.VideoController;
import flyback.machine.controller.VideoMode;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.MemoryPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the writes to the lookup table that can be seen: those that land outside blanking and change the colour of an
 * entry that the field shows both before and after them. With memory that makes snow, every write outside blanking can.
 */
final class TableWriteDetector {
    private static final String REMEDY =
            "write just after wait vblank, wait y or a raster list's wait for a row, or set the latch";

    private static final String VGA_REMEDY = "wait until bit 3 of port 0x3DA comes on, and write the colours then";

    /**
     * The VGA's attribute palette is followed as if it came after the table's entries, with one for each pixel value.
     */
    private static final int PALETTE = LookupTable.ENTRIES;

    /** A write outside blanking, and the first dot that it acted on. */
    private record Write(long dot, int index, Occurrence occurrence, boolean byRasterList) {}

    private final VideoController controller;
    private final Findings findings;
    private final Findings outsideBlanking;
    private final BitSet everChanged = new BitSet();
    private final List<Write> changesInPicture = new ArrayList<>();

    /** By entry: the first and the last dot of this field that show it. */
    private final long[] firstUse = new long[2 * PALETTE];

    private final long[] lastUse = new long[2 * PALETTE];
    private @Nullable Occurrence lastChange;

    /** Visible writes go to the first of the findings, and all that land outside blanking go to the second. */
    TableWriteDetector(VideoController controller, Findings findings, Findings outsideBlanking) {
        this.controller = controller;
        this.findings = findings;
        this.outsideBlanking = outsideBlanking;
    }

    /**
     * An entry has been written.
     *
     * @param changed whether that changed its colour. A latched write does not, until the next vertical blanking
     * @param painting whether the first picture is still being painted
     */
    void written(
            Field field,
            long time,
            int index,
            boolean changed,
            SourcePosition source,
            boolean byRasterList,
            boolean painting) {
        ScanTiming timing = field.timing();
        boolean latched = !byRasterList && controller.register(VideoRegister.LATCH) != 0;
        boolean settingUp = painting && !byRasterList && !everChanged.get(index);
        if (changed || latched) {
            everChanged.set(index);
            lastChange = settingUp ? lastChange : field.occurrence(time, source);
        }
        long dot = timing.dotAt(time);
        if (latched || settingUp || timing.blanked(dot) || timing.blanked(timing.dotDuring(time))) {
            return;
        }
        Write write = new Write(dot, index, field.occurrence(timing.timeOf(dot), source), byRasterList);
        report(outsideBlanking, write, "");
        if (controller.board().chips().port() == MemoryPort.SNOW && !byRasterList) {
            report(findings, write, ", which this memory shows as a speck");
        } else if (changed) {
            changesInPicture.add(write);
        }
    }

    /** The attribute palette has been written. Whatever values it gives another colour count as entries written. */
    void paletteWritten(
            Field field,
            long time,
            AttributePalette before,
            AttributePalette after,
            SourcePosition source,
            boolean painting) {
        LookupTable table = controller.table();
        long dot = field.timing().dotAt(time);
        boolean blanked = field.timing().blanked(dot)
                || field.timing().blanked(field.timing().dotDuring(time));
        for (int value = 0; value <= controller.layout().depth().maxValue(); value++) {
            if (table.entry(before.entryOf(value)) == table.entry(after.entryOf(value))) {
                continue;
            }
            boolean settingUp = painting && !everChanged.get(PALETTE + value);
            everChanged.set(PALETTE + value);
            lastChange = settingUp ? lastChange : field.occurrence(time, source);
            if (!settingUp && !blanked) {
                Write write = new Write(dot, PALETTE + value, field.occurrence(time, source), false);
                report(outsideBlanking, write, "");
                changesInPicture.add(write);
            }
        }
    }

    /** The last write that changed a colour, other than in setting up, or null if there has been none. */
    @Nullable
    Occurrence lastChange() {
        return lastChange;
    }

    void fieldEnded(SignalHistory signal) {
        if (changesInPicture.isEmpty()) {
            return;
        }
        findUses(signal);
        for (Write write : changesInPicture) {
            if (firstUse[write.index()] < write.dot() && lastUse[write.index()] >= write.dot()) {
                report(findings, write, ", so the frame shows it in two colours");
            }
        }
        changesInPicture.clear();
    }

    private void findUses(SignalHistory signal) {
        VideoMode mode = controller.timing().mode();

        Arrays.fill(firstUse, Long.MAX_VALUE);
        Arrays.fill(lastUse, -1);
        for (int scan = signal.firstScan(); scan < signal.scans(); scan += mode.fields()) {
            if (signal.hidden(scan)) {
                continue;
            }
            long dot = signal.firstDot(scan);
            for (int value : signal.values(scan)) {
                int entry = controller.entryOf(value);
                firstUse[entry] = Math.min(firstUse[entry], dot);
                firstUse[PALETTE + (value & 0xFF)] = Math.min(firstUse[PALETTE + (value & 0xFF)], dot);
                dot += mode.dotsPerPixel();
                lastUse[entry] = dot - 1;
                lastUse[PALETTE + (value & 0xFF)] = dot - 1;
            }
        }
    }

    private void report(Findings into, Write write, String effect) {
        into.add(
                Finding.Type.VISIBLE_LUT_WRITE,
                write.occurrence(),
                () -> new Finding.Diagnosis(
                        (write.index() < PALETTE
                                        ? "entry " + write.index()
                                        : "the attribute palette's colour " + (write.index() - PALETTE))
                                + " was written outside blanking" + (write.byRasterList() ? " by this raster list" : "")
                                + effect,
                        controller.board().vgaMemory() ? VGA_REMEDY : REMEDY));
    }
}
