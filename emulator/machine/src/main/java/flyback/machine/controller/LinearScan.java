package flyback.machine.controller;

import flyback.hardware.VideoRegister;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PlaneMap;
import flyback.signal.picture.Rgb;
import flyback.signal.video.FrameFormat;
import java.util.EnumSet;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The part of the controller that a VGA drives. From the first write to one of its registers until the mode changes,
 * the picture is read from {@linkplain PageLayout#topDown linear addresses}. The {@code PAGE} register is still added
 * above the split; the other registers that choose an address play no part. Times are in picoseconds.
 */
public final class LinearScan {
    private final VideoController controller;

    /** Null while the mode is not one that was set from here. */
    private @Nullable LinearMode mode;

    private @Nullable PlaneMap planes;
    private @Nullable PlaneMap carriedFrom;
    private @Nullable Runnable atFrameEnd;

    LinearScan(VideoController controller) {
        this.controller = controller;
    }

    /** Whether the picture is being read from linear addresses. */
    public boolean active() {
        return controller.registers().rows() != null;
    }

    /**
     * Memory as four planes; or null if the mode is interlaced, or its pixels do not {@linkplain PlaneMap#suits suit}.
     */
    public @Nullable PlaneMap planes() {
        if (planes == null
                && PlaneMap.suits(controller.layout())
                && !controller.timing().mode().interlaced()) {
            planes = new PlaneMap(controller.memory(), controller.layout().depth() == Depth.EIGHT ? 2 : 0);
        }
        return planes;
    }

    /** The planes from which this mode's memory was copied, or null if it began blank. */
    public @Nullable PlaneMap carriedFrom() {
        return carriedFrom;
    }

    /** The value that the picture now being scanned has for a register. */
    public int inEffect(LinearRegister register) {
        RowCounter rows = controller.registers().rows();
        return rows == null ? RowCounter.atReset(register, controller.timing().mode()) : rows.inEffect(register);
    }

    public AttributePalette palette() {
        return controller.registers().palette();
    }

    /** Writes a register. The mode must have {@link #planes}. */
    public void write(long time, LinearRegister register, int value) {
        controller.disturb(time);
        RowCounter rows = rows();
        rows.set(register, value);
        if (controller.scan().beforeVerticalSync()) {
            rows.latchStart();
        }
        if (controller.scan().fetched() == 0) {
            rows.latchPan();
        }
        controller.arbiter().forget();
        VideoTap tap = controller.tap();
        if (tap != null) {
            tap.linearWritten(time, register, value);
        }
    }

    /** Replaces the attribute palette, from the next dot. The mode must have {@link #planes}. */
    public void writePalette(long time, AttributePalette palette) {
        controller.disturb(time);
        AttributePalette old = palette();
        controller.registers().setPalette(palette);
        VideoTap tap = controller.tap();
        if (tap != null) {
            tap.paletteWritten(time, old, palette);
        }
    }

    /**
     * Changes the mode when this frame ends, in place of any change that is waiting. The lookup table is kept.
     *
     * @param keepsMemory whether the planes keep their contents
     * @param started is run before the new mode's first dot, and may {@link #preset} it
     * @return the last time that belongs to the old mode
     * @throws Refusal if the memory is too slow for the mode
     */
    public long change(long time, LinearMode next, boolean keepsMemory, Runnable started) {
        controller.disturb(time);
        VideoBoard old = controller.board();
        VideoBoard board = new VideoBoard(next.mode(), next.depth(), old.pages(), old.dacBits(), old.chips(), true);
        PlaneMap kept = keepsMemory ? planes() : null;
        RegisterFile registers = controller.registers();
        atFrameEnd = null;
        return controller.change(board, () -> {
            mode = next;
            planes = new PlaneMap(controller.memory(), next.addressShift());
            carriedFrom = kept;
            if (kept != null) {
                planes.copyFrom(kept);
            }
            for (VideoRegister register : EnumSet.range(VideoRegister.MASK, VideoRegister.LATCH)) {
                controller.registers().set(register, registers.get(register));
            }
            started.run();
        });
    }

    /**
     * Takes back a {@link #change} that is waiting. An action, if there is one, is run in its place when the frame
     * ends.
     */
    public void cancelChange(long time, @Nullable Runnable instead) {
        controller.disturb(time);
        controller.cancelChange();
        atFrameEnd = instead;
    }

    /**
     * Gives a mode that has not had its first dot the state that it starts with. No instrument hears of that.
     *
     * @param colours a 0xRRGGBB for each entry of the lookup table, which also resets the pixel mask; or empty to keep
     *     both
     */
    public void preset(ToIntFunction<LinearRegister> values, AttributePalette palette, List<Integer> colours) {
        RowCounter rows = rows();
        for (LinearRegister register : LinearRegister.values()) {
            rows.set(register, values.applyAsInt(register));
        }
        rows.latchStart();
        controller.registers().setPalette(palette);
        for (int index = 0; index < colours.size(); index++) {
            controller.table().write(index, colours.get(index), false);
        }
        if (!colours.isEmpty()) {
            controller.registers().set(VideoRegister.MASK, Rgb.WHITE);
        }
    }

    /** The controller has begun another mode, with new memory and registers. */
    void modeStarted() {
        mode = null;
        planes = null;
        carriedFrom = null;
    }

    /** A line has ended, and another is next. Lines count from the start of the frame's blanking. */
    void lineEnded(FrameFormat format, int next) {
        RowCounter rows = controller.registers().rows();
        if (rows != null && next == 0) {
            // A write between here and vertical sync latches the start again.
            rows.latchStart();
        } else if (rows != null && next == format.firstVisible(0)) {
            rows.seek(0);
        } else if (rows != null && format.visible(next)) {
            rows.scanEnded(format.scanOf(next) - 1);
        }
        if (next == 0 && atFrameEnd != null) {
            atFrameEnd.run();
            atFrameEnd = null;
        }
    }

    /** A counter with other values in its registers, or null if the scan is not linear. */
    @Nullable
    RowCounter rowsUnder(ToIntFunction<LinearRegister> values) {
        RowCounter real = controller.registers().rows();
        if (real == null) {
            return null;
        }
        RowCounter rows = new RowCounter(controller.timing().mode(), real.wrapPixels());
        for (LinearRegister register : LinearRegister.values()) {
            rows.set(register, values.applyAsInt(register));
        }
        rows.latchStart();
        return rows;
    }

    private RowCounter rows() {
        RowCounter rows = controller.registers().rows();
        if (rows == null) {
            rows = new RowCounter(
                    controller.timing().mode(),
                    mode != null ? mode.wrapPixels() : controller.layout().totalPixels());
            rows.seek(controller.scan().scanInHand());
            controller.registers().setRows(rows);
        }
        return rows;
    }
}
