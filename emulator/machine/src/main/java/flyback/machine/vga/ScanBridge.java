package flyback.machine.vga;

import flyback.machine.bus.Bus;
import flyback.machine.bus.LinearPort;
import flyback.machine.controller.AttributePalette;
import flyback.machine.controller.LinearMode;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoModes;
import flyback.machine.diagnostics.SourcePosition;
import flyback.machine.memory.Depth;
import flyback.machine.memory.PlaneMap;
import flyback.signal.refusal.Refusal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the controller in step with the VGA's registers. Addresses and the palette go across at once. The timing and
 * the arrangement of memory go across when the frame ends, so that the several writes of a tweak act as one.
 *
 * <p>In a mode that the VGA did not set, the registers start as those of mode 12h at 4 bits and of mode 13h otherwise,
 * with a pitch and a palette that leave the picture as it is.
 */
final class ScanBridge {
    private static final LinearRegister[] LINEAR_REGISTERS = LinearRegister.values();

    private final Bus bus;
    private final LinearPort port;
    private final VgaRegisters registers;
    private final Crtc crtc;
    private final Runnable reloaded;

    /** The board that the registers describe, or null before the first access. */
    private @Nullable VideoBoard board;

    /** What the timing registers meant when that board was made, and whether they may change it. */
    private @Nullable LinearMode mode;

    private boolean retimes;
    private boolean changeWaiting;

    /** The mode that the BIOS is setting, until it begins; and whether it clears memory. */
    private @Nullable BiosMode setting;

    private boolean clearing;

    /** What the controller has been given. */
    private final int[] sent = new int[LINEAR_REGISTERS.length];

    private AttributePalette palette = AttributePalette.NONE;

    /** The action is run whenever all the registers have been loaded afresh. */
    ScanBridge(Bus bus, LinearPort port, VgaRegisters registers, Runnable reloaded) {
        this.bus = bus;
        this.port = port;
        this.registers = registers;
        this.reloaded = reloaded;
        crtc = new Crtc(registers);
    }

    /** To be called before each access. Returns the board, having followed any change of mode. */
    @SuppressWarnings("ReferenceEquality") // A change to an equal mode resets the controller too.
    VideoBoard follow() {
        VideoBoard current = port.board();
        if (current != board) {
            adopt(current);
        }
        return current;
    }

    boolean changeWaiting() {
        return changeWaiting;
    }

    /** Loads a mode's registers, and returns the last time that belongs to the old mode. */
    long setMode(BiosMode biosMode, boolean clears) {
        follow();
        VgaRegisters loaded = new VgaRegisters();
        biosMode.load(loaded);
        LinearMode next = new Crtc(loaded).mode();
        long end = port.change(next, !clears, () -> started(next));
        biosMode.load(registers);
        reloaded.run();
        setting = biosMode;
        clearing = clears;
        changeWaiting = true;
        return end;
    }

    /** A register has been given another value, in which some bits differ. */
    void changed(RegisterGroup group, int index, int bits, SourcePosition source) {
        VideoBoard current = follow();
        // Programs change the read and write modes for each thing that they draw.
        if (Crtc.shapesMode(group, index) && (group != RegisterGroup.GRAPHICS || index != 5 || (bits & 0x60) != 0)) {
            retime(source);
        }
        boolean colours = group == RegisterGroup.PALETTE_SOURCE
                || (group == RegisterGroup.ATTRIBUTE && index != 0x13)
                || (group == RegisterGroup.SEQUENCER && index == 1);
        if (setting != null
                || !(colours || group == RegisterGroup.CRTC || group == RegisterGroup.ATTRIBUTE)
                || planes(source) == null) {
            return;
        }
        for (LinearRegister register : LINEAR_REGISTERS) {
            int value = crtc.valueOf(register, current);
            if (value != sent[register.ordinal()]) {
                sent[register.ordinal()] = value;
                port.writeRegister(register, value, source);
            }
        }
        if (colours) {
            sendPalette(group, current, source);
        }
    }

    /** Memory as planes; or null, with a notice, if this mode cannot have them. */
    @Nullable
    PlaneMap planes(SourcePosition source) {
        follow();
        PlaneMap planes = port.planes();
        if (planes == null) {
            bus.note(
                    source,
                    "the VGA's memory and registers do nothing in this mode; they need 4 or 8 bits a"
                            + " pixel, rows of whole words, and no interlace");
        }
        return planes;
    }

    private void sendPalette(RegisterGroup group, VideoBoard current, SourcePosition source) {
        AttributePalette next = group == RegisterGroup.ATTRIBUTE
                ? AttributeController.palette(registers, current.depth())
                : new AttributePalette(palette.entries(), palette.overscan(), AttributeController.shows(registers));
        if (!next.equals(palette)) {
            palette = next;
            port.writePalette(next, source);
        }
    }

    private void retime(SourcePosition source) {
        try {
            LinearMode next = crtc.mode();
            if (next.equals(mode) && setting == null) {
                cancel(null);
            } else if (retimes || setting != null) {
                port.change(next, setting == null || !clearing, () -> started(next));
                changeWaiting = true;
            } else {
                bus.note(
                        source,
                        "the VGA's timing registers do nothing in this mode; they need vga13, vga at"
                                + " 4 bits, or a mode that the BIOS has set");
            }
        } catch (Refusal noMode) {
            // A tweak passes through such states, so only one that is left when the frame ends is worth a notice.
            if (setting == null) {
                cancel(() -> bus.note(
                        source,
                        "the VGA's registers give no picture that can be shown, so the last mode stays: "
                                + noMode.getMessage()));
            }
        }
    }

    private void cancel(@Nullable Runnable instead) {
        if (changeWaiting || instead != null) {
            port.cancelChange(instead);
            changeWaiting = instead != null;
        }
    }

    /** The controller has begun a mode that was asked for here. */
    private void started(LinearMode next) {
        VideoBoard current = port.board();
        board = current;
        mode = next;
        retimes = true;
        changeWaiting = false;
        palette = AttributeController.palette(registers, next.depth());
        Arrays.setAll(sent, i -> crtc.valueOf(LINEAR_REGISTERS[i], current));
        port.preset(register -> sent[register.ordinal()], palette, setting == null ? List.of() : setting.colours());
        setting = null;
    }

    /** Takes up a mode that was set in another way. */
    private void adopt(VideoBoard current) {
        boolean planar = current.depth() == Depth.FOUR;
        (planar ? BiosMode.MODE_12 : BiosMode.MODE_13).load(registers);
        registers.load(RegisterGroup.ATTRIBUTE, BiosMode.OWN_ENTRIES);
        registers.set(RegisterGroup.CRTC, 0x13, Math.min(0xFF, current.mode().width() / (planar ? 16 : 8)));
        board = current;
        mode = crtc.mode();
        retimes = current.depth() == mode.depth() && current.mode().equals(VideoModes.parse(planar ? "vga" : "vga13"));
        changeWaiting = false;
        setting = null;
        palette = AttributePalette.NONE;
        Arrays.setAll(sent, i -> crtc.valueOf(LINEAR_REGISTERS[i], current));
        reloaded.run();
    }
}
