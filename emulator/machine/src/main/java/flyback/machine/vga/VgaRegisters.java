package flyback.machine.vga;

import java.util.Arrays;
import java.util.HexFormat;

/** The values of the VGA's registers. One that does not exist reads as 0xFF, and is not written. */
final class VgaRegisters {
    private final int[][] values = Arrays.stream(RegisterGroup.values())
            .map(group -> new int[group.size()])
            .toArray(int[][]::new);

    int get(RegisterGroup group, int index) {
        return index < group.size() ? values[group.ordinal()][index] : 0xFF;
    }

    void set(RegisterGroup group, int index, int value) {
        if (index < group.size()) {
            values[group.ordinal()][index] = value;
        }
    }

    /** Sets a group's registers from index 0 on. They are given in hex, with a space between each two. */
    void load(RegisterGroup group, String hex) {
        byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(hex);
        for (int index = 0; index < bytes.length; index++) {
            set(group, index, bytes[index] & 0xFF);
        }
    }

    /** One bit of a register, as 0 or 1. */
    int bit(RegisterGroup group, int index, int bit) {
        return get(group, index) >> bit & 1;
    }
}
