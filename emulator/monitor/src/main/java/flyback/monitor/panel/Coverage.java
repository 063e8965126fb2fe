package flyback.monitor.panel;

import flyback.signal.picture.Rgb;

/** In one direction, which of the signal's pixels each cell of a panel covers, when both span the same length. */
final class Coverage {
    private final int pixels;
    private final int cells;
    private final int widest;
    private final int[] first;
    private final int[] last;

    /** For each cell in turn, {@link #widest} shares of it. */
    private final float[] shares;

    Coverage(int pixels, int cells) {
        this.pixels = pixels;
        this.cells = cells;
        widest = pixels / cells + 2;
        first = new int[cells];
        last = new int[cells];
        shares = new float[cells * widest];
        // Lengths are in units of which a pixel has as many as there are cells, and a cell as many as there are pixels.
        for (int cell = 0; cell < cells; cell++) {
            int start = cell * pixels;
            first[cell] = start / cells;
            last[cell] = (start + pixels - 1) / cells;
            for (int i = 0; i <= last[cell] - first[cell]; i++) {
                int edge = (first[cell] + i) * cells;
                shares[cell * widest + i] =
                        (Math.min(start + pixels, edge + cells) - Math.max(start, edge)) / (float) pixels;
            }
        }
    }

    /** The most pixels that a cell can cover. */
    int widest() {
        return widest;
    }

    int firstPixel(int cell) {
        return first[cell];
    }

    int pixelCount(int cell) {
        return last[cell] - first[cell] + 1;
    }

    int firstCell(int pixel) {
        return pixel * cells / pixels;
    }

    int lastCell(int pixel) {
        return ((pixel + 1) * cells - 1) / pixels;
    }

    /** Fills a row of cells from a line of pixels, as {@link #mix} does. */
    void stretch(int[] drives, int[] row) {
        if (pixels == cells) {
            for (int x = 0; x < row.length; x++) {
                row[x] = drives[x] & Rgb.WHITE;
            }
        } else if (pixels < cells) {
            // A cell then covers one pixel or two, and most often the two are alike.
            for (int x = 0; x < row.length; x++) {
                int drive = drives[first[x]];
                row[x] = drive == drives[last[x]] ? drive & Rgb.WHITE : mix(x, drives, first[x]);
            }
        } else {
            for (int x = 0; x < row.length; x++) {
                row[x] = mix(x, drives, first[x]);
            }
        }
    }

    /** The 0xRRGGBB whose light is the mean over a cell of its pixels, which lie in an array from an offset on. */
    int mix(int cell, int[] drives, int offset) {
        int end = offset + pixelCount(cell);
        int differences = 0;
        for (int i = offset + 1; i < end; i++) {
            differences |= drives[i] ^ drives[offset];
        }
        if (differences == 0) {
            return drives[offset] & Rgb.WHITE;
        }
        float red = 0;
        float green = 0;
        float blue = 0;
        for (int i = offset; i < end; i++) {
            float share = shares[cell * widest + i - offset];
            red += share * Gamma.light(Rgb.red(drives[i]));
            green += share * Gamma.light(Rgb.green(drives[i]));
            blue += share * Gamma.light(Rgb.blue(drives[i]));
        }
        return Rgb.of(Gamma.level(red), Gamma.level(green), Gamma.level(blue));
    }
}
