package flyback.machine.cpu.riscv;

import flyback.hardware.Key;
import flyback.hardware.VideoRegister;
import flyback.machine.input.InputEvent;
import flyback.machine.input.InputReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The registers at {@link AddressMap#REGISTERS}, each of one or more words. Compiled programs hold their addresses,
 * which never change.
 */
public enum DeviceRegister {
    /** The time since power-on, which wraps around. */
    MILLISECONDS(0x0, 1),
    /** The lower half of mtimecmp, in microseconds. It can be written. */
    TIMER_LOW(0x4, 1),
    /** Its upper half. */
    TIMER_HIGH(0x8, 1),
    /** Write a row, or -1 for the retrace, to let it raise the external interrupt. */
    INTERRUPT_ON(0xC, 1),
    /** Write the same to stop it. */
    INTERRUPT_OFF(0x10, 1),
    /** Takes the pending external interrupt: a row, -1 for the retrace, or -2 if there is none. */
    INTERRUPT_CLAIM(0x14, 1),
    /** Takes the next character that was typed, or -1. */
    TYPED(0x20, 1),
    /** The same character, which is left waiting. */
    TYPED_WAITING(0x24, 1),
    POINTER_X(0x28, 1),
    POINTER_Y(0x2C, 1),
    JOYSTICK_X(0x30, 1),
    JOYSTICK_Y(0x34, 1),
    /** Takes the light pen's last hit: its segment, or -1 if there has been none. */
    PEN(0x38, 1),
    /** The place of the hit that was last taken. */
    PEN_X(0x3C, 1),
    PEN_Y(0x40, 1),
    DIAL(0x50, InputReader.DIALS),
    /** This and the next five are the parts of a {@link ScanStatus}. */
    BEAM_X(0x60, 1),
    BEAM_Y(0x64, 1),
    FIELD(0x68, 1),
    HORIZONTAL_BLANKING(0x6C, 1),
    VERTICAL_BLANKING(0x70, 1),
    FRAME(0x74, 1),
    WIDTH(0x80, 1),
    HEIGHT(0x84, 1),
    /** In bits. */
    DEPTH(0x88, 1),
    /** The place of the display in {@link DisplayKind}. */
    DISPLAY(0x8C, 1),
    /** The stylus's place in sixteenths of a pixel. */
    TABLET_X(0xC0, 1),
    TABLET_Y(0xC4, 1),
    /** From 0 to 255, or -1 while the stylus is away. */
    TABLET_PRESSURE(0xC8, 1),
    /** Where the touch panel finds a finger, or -1. */
    TOUCH_X(0xCC, 1),
    TOUCH_Y(0xD0, 1),
    TRACKBALL_X(0xD4, 1),
    TRACKBALL_Y(0xD8, 1),
    /** The lowest button of the box that is down, or 0. */
    BUTTON_BOX(0xDC, 1),
    /** The three pushes, and then the three twists. */
    SPACEBALL(0xE0, InputEvent.Spaceball.AXES),

    /** A word for each {@link Key}, which is 1 while it is down. */
    KEY(0x100, Key.values().length),
    /** A word for each {@link VideoRegister}. They can be written. */
    VIDEO(0x300, VideoRegister.values().length),
    /** The lookup table, as 0xRRGGBB. It can be written. */
    TABLE(0x400, 256);

    private static final @Nullable DeviceRegister[] BY_WORD = new DeviceRegister[AddressMap.REGISTER_BYTES / 4];

    static {
        for (DeviceRegister each : values()) {
            Arrays.fill(BY_WORD, each.offset / 4, each.offset / 4 + each.words, each);
        }
    }

    private final int offset;
    private final int words;

    DeviceRegister(int offset, int words) {
        this.offset = offset;
        this.words = words;
    }

    /** The address of its first word. */
    public int address() {
        return AddressMap.REGISTERS + offset;
    }

    public int words() {
        return words;
    }

    /** The register that has a word at an address in the region, or null. */
    static @Nullable DeviceRegister at(int address) {
        return BY_WORD[(address - AddressMap.REGISTERS) / 4];
    }
}
