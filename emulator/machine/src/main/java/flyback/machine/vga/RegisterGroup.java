package flyback.machine.vga;

/** The VGA's sets of registers, each with the number that it has. */
public enum RegisterGroup {
    /** The miscellaneous output register, and then the feature control register. */
    GENERAL(2),
    SEQUENCER(5),
    GRAPHICS(9),
    CRTC(0x19),
    ATTRIBUTE(0x15),
    /** Bit 5 of the attribute controller's index, as 0 or 1. While it is 0 the CPU has the palette. */
    PALETTE_SOURCE(1);

    private final int size;

    RegisterGroup(int size) {
        this.size = size;
    }

    int size() {
        return size;
    }
}
