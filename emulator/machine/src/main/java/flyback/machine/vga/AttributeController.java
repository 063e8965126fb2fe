package flyback.machine.vga;

import flyback.machine.controller.AttributePalette;
import flyback.machine.memory.Depth;
import java.util.List;
import java.util.stream.IntStream;

/** Works out from the VGA's registers what its attribute controller does to each pixel value. */
final class AttributeController {
    private static final int MODE = 0x10;
    private static final int OVERSCAN = 0x11;
    private static final int PLANE_ENABLE = 0x12;
    private static final int COLOUR_SELECT = 0x14;

    private AttributeController() {}

    static AttributePalette palette(VgaRegisters registers, Depth depth) {
        List<Integer> entries = IntStream.rangeClosed(0, depth.maxValue())
                .mapToObj(value ->
                        depth == Depth.EIGHT ? eightBitEntry(registers, value) : fourBitEntry(registers, value))
                .toList();
        boolean unchanged = IntStream.range(0, entries.size()).allMatch(value -> entries.get(value) == value);
        return new AttributePalette(
                unchanged ? List.of() : entries, registers.get(RegisterGroup.ATTRIBUTE, OVERSCAN), shows(registers));
    }

    static AttributePalette.Shows shows(VgaRegisters registers) {
        if (registers.bit(RegisterGroup.SEQUENCER, 1, 5) != 0) {
            return AttributePalette.Shows.NOTHING;
        }
        return registers.get(RegisterGroup.PALETTE_SOURCE, 0) != 0
                ? AttributePalette.Shows.PIXELS
                : AttributePalette.Shows.OVERSCAN;
    }

    private static int fourBitEntry(VgaRegisters registers, int value) {
        int select = registers.get(RegisterGroup.ATTRIBUTE, COLOUR_SELECT);
        int entry = lookUp(registers, value) & 0x3F;
        if (registers.bit(RegisterGroup.ATTRIBUTE, MODE, 7) != 0) {
            entry = (entry & 0x0F) | (select & 3) << 4;
        }
        return entry | (select & 0x0C) << 4;
    }

    /** Each half of the value goes through the palette by itself. */
    private static int eightBitEntry(VgaRegisters registers, int value) {
        return (lookUp(registers, value >> 4) & 0x0F) << 4 | (lookUp(registers, value) & 0x0F);
    }

    private static int lookUp(VgaRegisters registers, int value) {
        return registers.get(
                RegisterGroup.ATTRIBUTE, value & registers.get(RegisterGroup.ATTRIBUTE, PLANE_ENABLE) & 0x0F);
    }
}
