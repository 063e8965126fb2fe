package flyback.firmware.driver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Packs rectangles into a page, each as low as it will go. It knows only how high each column has been filled. */
final class Skyline {
    /** The lower left corner of a rectangle. */
    record Place(int x, int y) {}

    private final int[] filled;
    private final int height;

    /** Starts with so many rows at the bottom taken. */
    Skyline(int width, int height, int takenRows) {
        this.height = height;
        filled = new int[width];
        Arrays.fill(filled, takenRows);
    }

    /** Takes room for a rectangle. Returns null if there is none. */
    @Nullable
    Place take(int across, int up) {
        Place best = null;
        for (int x = 0; x + across <= filled.length; x++) {
            if (x == 0 || filled[x] != filled[x - 1]) {
                int y = Arrays.stream(filled, x, x + across).max().orElse(0);
                best = y + up <= height && (best == null || y < best.y()) ? new Place(x, y) : best;
            }
        }
        if (best != null) {
            Arrays.fill(filled, best.x(), best.x() + across, best.y() + up);
        }
        return best;
    }
}
