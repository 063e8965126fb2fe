package flyback.toolchain.reference;

import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A small random machine. */
record Board(
        int kilohertz,
        int width,
        int blankDots,
        int height,
        int blankRows,
        boolean interlaced,
        boolean doubled,
        int depth,
        int pages,
        int dac,
        String port,
        int fetch,
        int accessCycles) {
    static Board random(Random random) {
        int accessCycles = random.nextInt(4) == 0 ? 2 : 1;
        // At 10 and 25 MHz, dots and processor cycles often begin together.
        return new Board(
                pick(random, 7_301, 10_000, 25_000, 25_175, 61_013),
                random.nextInt(20, 50),
                random.nextInt(4, 20),
                random.nextInt(9, 24),
                random.nextInt(3, 9),
                random.nextBoolean(),
                random.nextInt(5) == 0,
                pick(random, 1, 2, 3, 4, 6, 8, 8, 8, 16, 24),
                random.nextInt(1, 5),
                pick(random, 8, 8, 8, 6, 3, 1),
                List.of("dual", "dual", "single", "snow").get(random.nextInt(4)),
                pick(random, 3, 4, 8, 16),
                accessCycles);
    }

    static int pick(Random random, int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    int scans() {
        return doubled ? 2 * height : height;
    }

    int blankScans() {
        return doubled ? 2 * blankRows : blankRows;
    }

    int fields() {
        return interlaced ? 2 : 1;
    }

    int firstScan(int y) {
        return (height - 1 - y) * scans() / height;
    }

    /** A border takes a third of the blanking at each side, up to 8 dots or lines, and the same in both fields. */
    int borderDots() {
        return Math.min(8, blankDots / 3);
    }

    int borderLines() {
        return Math.min(8, blankScans() / 3) / fields() * fields();
    }

    Board withModeOf(Board other) {
        return other.with(depth, this);
    }

    Board withDepth(int newDepth) {
        return with(newDepth, this);
    }

    private Board with(int newDepth, Board chips) {
        return new Board(
                kilohertz,
                width,
                blankDots,
                height,
                blankRows,
                interlaced,
                doubled,
                newDepth,
                chips.pages,
                chips.dac,
                chips.port,
                chips.fetch,
                chips.accessCycles);
    }

    boolean indexed() {
        return depth != 3 && depth <= 8;
    }

    boolean contains(int x, int y) {
        return x >= 0 && x < width && y >= 0 && y < height;
    }

    String modeline() {
        return String.format(
                Locale.ROOT,
                "%.3f %d %d %d %d %d %d %d %d%s%s",
                kilohertz / 1000.0,
                width,
                width + 1,
                width + 3,
                width + blankDots,
                height,
                height + 1,
                height + 2,
                height + blankRows,
                interlaced ? " interlace" : "",
                doubled ? " doublescan" : "");
    }

    String directives() {
        return String.format(
                Locale.ROOT,
                ".mode %s%n.depth %d%n.pages %d%n.dac %d%n.memory %s%n.fetch %d%n.memory-cycle %dns%n",
                modeline(),
                depth,
                pages,
                dac,
                port,
                fetch,
                20 * accessCycles - 3);
    }
}
