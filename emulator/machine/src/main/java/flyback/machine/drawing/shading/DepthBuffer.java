package flyback.machine.drawing.shading;

import flyback.machine.drawing.scanconversion.Clip;
import java.util.Arrays;

/**
 * The depth buffer: for each pixel of the screen, a word with the greatest Z that has been drawn there. It has memory
 * of its own, which all the pages share and the controller never reads.
 *
 * <p>Four registers keep the box around what has been written, so that a clear need not visit the rest.
 */
public final class DepthBuffer {
    private static final int EMPTY = Integer.MIN_VALUE;

    private final int width;
    private final int height;

    /** It is allocated at the first test, since most programs make none. */
    private int[] depths = {};

    /** The box, with its edges included. It is empty while the left is greater than the right. */
    private int left;

    private int bottom;
    private int right;
    private int top;

    public DepthBuffer(int width, int height) {
        this.width = width;
        this.height = height;
        emptyBox();
    }

    /** Says whether a Z is at least as near as the one at a pixel of the screen, and if so stores it. */
    public boolean test(int x, int y, int z) {
        if (depths.length == 0) {
            depths = new int[width * height];
            Arrays.fill(depths, EMPTY);
        }
        if (z < depths[y * width + x]) {
            return false;
        }
        depths[y * width + x] = z;
        left = Math.min(left, x);
        right = Math.max(right, x);
        bottom = Math.min(bottom, y);
        top = Math.max(top, y);
        return true;
    }

    /** Empties the part inside a clip, and returns how many words that writes. */
    public int clear(Clip clip) {
        int from = Math.max(left, clip.left());
        int to = Math.min(right, clip.right());
        int lowest = Math.max(bottom, clip.bottom());
        int highest = Math.min(top, clip.top());
        if (from > to || lowest > highest) {
            return 0;
        }
        for (int y = lowest; y <= highest; y++) {
            Arrays.fill(depths, y * width + from, y * width + to + 1, EMPTY);
        }
        if (clip.contains(left, bottom) && clip.contains(right, top)) {
            emptyBox();
        }
        return (to + 1 - from) * (highest + 1 - lowest);
    }

    private void emptyBox() {
        left = width;
        bottom = height;
        right = -1;
        top = -1;
    }
}
