package flyback.machine.vga;

import flyback.machine.controller.AxisTiming;
import flyback.machine.controller.LinearMode;
import flyback.machine.controller.LinearRegister;
import flyback.machine.controller.VideoBoard;
import flyback.machine.controller.VideoMode;
import flyback.machine.memory.Depth;
import flyback.machine.memory.VideoMemory;
import flyback.signal.refusal.Refusal;

/** Works out from the VGA's registers what the controller must do to scan as its CRTC would. */
final class Crtc {
    /** The two crystals, in hertz. */
    private static final long[] CLOCKS = {25_175_000, 28_322_000};

    private static final int CHARACTER_DOTS = 8;
    private static final int DAC_BITS = 6;

    /** The line compare's largest value, which the BIOS uses for no split. */
    private static final int NO_SPLIT = 0x3FF;

    /** In hertz: far above what any monitor of the time would lock to. Both are estimates. */
    private static final double MOST_LINE_HERTZ = 100e3;

    private static final double MOST_FIELD_HERTZ = 500;

    private final VgaRegisters registers;

    Crtc(VgaRegisters registers) {
        this.registers = registers;
    }

    /** Whether a register has any part in {@link #mode}. */
    static boolean shapesMode(RegisterGroup group, int index) {
        return switch (group) {
            case GENERAL -> index == 0;
            case SEQUENCER -> index == 1;
            case GRAPHICS -> index == 5 || index == 6;
            case ATTRIBUTE -> index == 0x10;
            case CRTC -> index <= 7 || index == 9 || (index >= 0x10 && index <= 0x17 && index != 0x13);
            case PALETTE_SOURCE -> false;
        };
    }

    /**
     * The raster and the arrangement of memory that the registers describe.
     *
     * @throws Refusal if they describe none that can be shown; the message gives the cause
     */
    LinearMode mode() {
        checkGraphics();
        int misc = registers.get(RegisterGroup.GENERAL, 0);
        require((misc >> 2 & 3) < CLOCKS.length, "the miscellaneous output register selects an external clock");
        long hertz = CLOCKS[misc >> 2 & 3] >> registers.bit(RegisterGroup.SEQUENCER, 1, 3);
        int scansPerRow = (crtc(9) & 0x1F) + 1 << doubleScan();
        AxisTiming across = across((misc & 0x40) == 0);
        AxisTiming down = down(scansPerRow, (misc & 0x80) == 0);
        int wide = eightBits() ? 2 : 1;
        String name = "vga-" + across.visible() / wide + "x" + down.visible() / scansPerRow;
        VideoMode mode = new VideoMode(name, hertz, across, down, false, wide, scansPerRow, DAC_BITS);
        require(
                mode.lineHertz() <= MOST_LINE_HERTZ && mode.fieldHertz() <= MOST_FIELD_HERTZ,
                "the totals give a line rate above 100 kHz or a frame rate above 500 Hz");
        int shift = (crtc(0x14) & 0x40) != 0 ? 2 : (crtc(0x17) & 0x40) != 0 ? 0 : 1;
        return new LinearMode(mode, eightBits() ? Depth.EIGHT : Depth.FOUR, shift);
    }

    /** The value for one of the controller's registers, in the mode that is being scanned. */
    int valueOf(LinearRegister register, VideoBoard board) {
        int wordPixels = VideoMemory.WORD_BITS / board.depth().bits();
        return switch (register) {
            case START -> ((crtc(0xC) << 8 | crtc(0xD)) + (crtc(8) >> 5 & 3)) * wordPixels;
            case PRESET_SCAN -> (crtc(8) & 0x1F) << doubleScan();
            case PITCH -> 2 * crtc(0x13) * wordPixels;
            case PAN -> {
                int dots = registers.get(RegisterGroup.ATTRIBUTE, 0x13) & 15;
                yield dots >= CHARACTER_DOTS ? 0 : dots * wordPixels / CHARACTER_DOTS;
            }
            case PAN_BELOW_SPLIT -> 1 - registers.bit(RegisterGroup.ATTRIBUTE, 0x10, 5);
            case LINE_COMPARE -> {
                int line = crtc(0x18) | overflow(4) << 8 | registers.bit(RegisterGroup.CRTC, 9, 6) << 9;
                yield line == NO_SPLIT ? board.mode().down().visible() : line;
            }
        };
    }

    private void checkGraphics() {
        require(
                registers.bit(RegisterGroup.GRAPHICS, 6, 0) != 0
                        && registers.bit(RegisterGroup.ATTRIBUTE, 0x10, 0) != 0,
                "they select text, and text modes are not modelled");
        require(registers.bit(RegisterGroup.SEQUENCER, 1, 0) != 0, "characters of 9 dots belong to the text modes");
        require(
                eightBits() == (registers.bit(RegisterGroup.GRAPHICS, 5, 6) != 0),
                "bit 6 of graphics register 5 and of attribute register 10h disagree about 256 colours");
        require(
                (crtc(0x17) & 3) == 3 && (eightBits() || registers.bit(RegisterGroup.GRAPHICS, 5, 5) == 0),
                "the CGA's interleaved lines and pixels are not modelled");
        require(
                (crtc(0x17) & 0x0C) == 0 && (crtc(0x14) & 0x20) == 0,
                "dividing the CRTC's line or address clock is not modelled");
    }

    private AxisTiming across(boolean positive) {
        int total = crtc(0) + 5;
        int visible = Math.min(crtc(1), crtc(2)) + 1;
        require(visible < total && crtc(4) < total, "the horizontal total ends before the picture or the sync does");
        int start = Math.max(visible, crtc(4));
        int end = syncEnd(start, crtc(5), 0x1F, total);
        return new AxisTiming(
                visible * CHARACTER_DOTS,
                start * CHARACTER_DOTS,
                end * CHARACTER_DOTS,
                total * CHARACTER_DOTS,
                positive);
    }

    private AxisTiming down(int scansPerRow, boolean positive) {
        int total = (crtc(6) | overflow(0) << 8 | overflow(5) << 9) + 2;
        int displayEnd = crtc(0x12) | overflow(1) << 8 | overflow(6) << 9;
        int blankStart = crtc(0x15) | overflow(3) << 8 | registers.bit(RegisterGroup.CRTC, 9, 5) << 9;
        int syncStart = crtc(0x10) | overflow(2) << 8 | overflow(7) << 9;
        int lines = Math.min(displayEnd, blankStart) + 1;
        require(lines < total && syncStart < total, "the vertical total ends before the picture or the sync does");
        require(lines >= scansPerRow, "the picture is less than one row high");
        int start = Math.max(lines, syncStart);
        return new AxisTiming(
                lines - lines % scansPerRow, start, syncEnd(start, crtc(0x11), 0x0F, total), total, positive);
    }

    /**
     * The first count after a start whose low bits match a register's. A pulse that would outlast the total ends there.
     */
    private static int syncEnd(int start, int register, int lowBits, int total) {
        return Math.min(total, start + 1 + (register - start - 1 & lowBits));
    }

    private boolean eightBits() {
        return registers.bit(RegisterGroup.ATTRIBUTE, 0x10, 6) != 0;
    }

    private int doubleScan() {
        return registers.bit(RegisterGroup.CRTC, 9, 7);
    }

    private int overflow(int bit) {
        return registers.bit(RegisterGroup.CRTC, 7, bit);
    }

    private int crtc(int index) {
        return registers.get(RegisterGroup.CRTC, index);
    }

    private static void require(boolean holds, String cause) {
        if (!holds) {
            throw new Refusal(cause);
        }
    }
}
