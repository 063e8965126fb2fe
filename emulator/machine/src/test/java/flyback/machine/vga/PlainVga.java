package flyback.machine.vga;

/** The VGA's memory as its data sheet tells it: four arrays, and one plane and one bit at a time. */
final class PlainVga {
    final int[][] planes = new int[4][0x10000];
    final int[] graphics = {0, 0, 0, 0, 0, 0, 0, 0x0F, 0xFF};
    int mapMask = 0x0F;
    boolean chained;

    private final int[] latches = new int[4];

    int read(int address) {
        for (int plane = 0; plane < 4; plane++) {
            latches[plane] = planes[plane][offset(address)];
        }
        if (bit(graphics[5], 3) == 0) {
            return latches[chained ? address % 4 : graphics[4] % 4];
        }
        int result = 0;
        for (int pixel = 0; pixel < 8; pixel++) {
            boolean matches = true;
            for (int plane = 0; plane < 4; plane++) {
                matches &= bit(graphics[7], plane) == 0 || bit(latches[plane], pixel) == bit(graphics[2], plane);
            }
            result += matches ? 1 << pixel : 0;
        }
        return result;
    }

    void write(int address, int value) {
        for (int plane = 0; plane < 4; plane++) {
            if (bit(mapMask, plane) == 1 && (!chained || address % 4 == plane)) {
                int stored = 0;
                for (int pixel = 0; pixel < 8; pixel++) {
                    stored += bitWritten(plane, pixel, value) << pixel;
                }
                planes[plane][offset(address)] = stored;
            }
        }
    }

    private int bitWritten(int plane, int pixel, int value) {
        int mode = graphics[5] % 4;
        int latch = bit(latches[plane], pixel);
        int rotated = bit(value, (pixel + graphics[3] % 8) % 8);
        if (mode == 1 || bit(graphics[8], pixel) == 0 || (mode == 3 && rotated == 0)) {
            return latch;
        }
        int data = mode == 2
                ? bit(value, plane)
                : mode == 3 || bit(graphics[1], plane) == 1 ? bit(graphics[0], plane) : rotated;
        return new int[] {data, data & latch, data | latch, data ^ latch}[graphics[3] / 8 % 4];
    }

    private int offset(int address) {
        return chained ? address - address % 4 : address;
    }

    static int bit(int value, int place) {
        return value >> place & 1;
    }
}
