package flyback.machine.vga;

import flyback.machine.memory.PlaneMap;

/**
 * The VGA's graphics controller: the four latches, and the logic between them and the CPU's byte. It works on all four
 * planes at once, as an {@code int} with plane n in byte n.
 */
final class GraphicsController {
    private static final int EACH_PLANE = 0x01010101;

    private int latches;

    /** The registers, decoded. Those with a bit for each plane are spread to a byte for each. */
    private int setReset;

    private int setResetEnable;
    private int compareColour;
    private int comparedPlanes;
    private int rotation;
    private int function;
    private int readPlane;
    private int writeMode;
    private boolean readCompares;
    private int bitMask;

    /** Takes the registers' values, after any of them has been written. */
    void follow(VgaRegisters registers) {
        setReset = PlaneMap.bytesOf(registers.get(RegisterGroup.GRAPHICS, 0));
        setResetEnable = PlaneMap.bytesOf(registers.get(RegisterGroup.GRAPHICS, 1));
        compareColour = PlaneMap.bytesOf(registers.get(RegisterGroup.GRAPHICS, 2));
        rotation = registers.get(RegisterGroup.GRAPHICS, 3) & 7;
        function = registers.get(RegisterGroup.GRAPHICS, 3) >> 3 & 3;
        readPlane = registers.get(RegisterGroup.GRAPHICS, 4) & 3;
        writeMode = registers.get(RegisterGroup.GRAPHICS, 5) & 3;
        readCompares = registers.bit(RegisterGroup.GRAPHICS, 5, 3) != 0;
        comparedPlanes = PlaneMap.bytesOf(registers.get(RegisterGroup.GRAPHICS, 7));
        bitMask = registers.get(RegisterGroup.GRAPHICS, 8);
    }

    /** The plane that read mode 0 gives, unless the address chooses one. */
    int readPlane() {
        return readPlane;
    }

    /** Loads the latches, and returns the CPU's byte. */
    int read(int bytes, int plane) {
        latches = bytes;
        if (!readCompares) {
            return bytes >>> 8 * plane & 0xFF;
        }
        int differs = (bytes ^ compareColour) & comparedPlanes;
        return ~(differs | differs >> 8 | differs >> 16 | differs >> 24) & 0xFF;
    }

    /** Whether each plane is given the CPU's byte as it is. */
    boolean passesThrough() {
        return (writeMode | rotation | function | setResetEnable) == 0 && bitMask == 0xFF;
    }

    /** What each plane is given when the CPU writes a byte. */
    int write(int value) {
        if (writeMode == 1) {
            return latches;
        }
        int data =
                switch (writeMode) {
                    case 0 -> (rotated(value) * EACH_PLANE & ~setResetEnable) | (setReset & setResetEnable);
                    case 2 -> PlaneMap.bytesOf(value);
                    default -> setReset;
                };
        int combined =
                switch (function) {
                    case 0 -> data;
                    case 1 -> data & latches;
                    case 2 -> data | latches;
                    default -> data ^ latches;
                };
        int mask = maskFor(value) * EACH_PLANE;
        return (combined & mask) | (latches & ~mask);
    }

    /** The bits that a write is meant to draw. One that only stores the latches is a copy, and draws all eight. */
    int drawnBits(int value) {
        return writeMode == 1 || bitMask == 0 ? 0xFF : maskFor(value);
    }

    private int maskFor(int value) {
        return writeMode == 3 ? bitMask & rotated(value) : bitMask;
    }

    private int rotated(int value) {
        return (value >> rotation | value << 8 - rotation) & 0xFF;
    }
}
