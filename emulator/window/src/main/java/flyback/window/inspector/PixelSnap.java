package flyback.window.inspector;

import java.util.function.IntBinaryOperator;
import org.joml.Vector2i;

/** Lets a click find a thin line on a raster, where one pixel of the window covers more than one of the machine's. */
final class PixelSnap {
    private PixelSnap() {}

    /**
     * The nearest pixel that is not black, within so many pixels each way; or the given one if there is none.
     *
     * @param colourAt gives 0 for a black pixel, and for a place that is off the screen
     */
    static Vector2i nearestLit(int x, int y, int reach, IntBinaryOperator colourAt) {
        Vector2i nearest = new Vector2i(x, y);
        int least = Integer.MAX_VALUE;
        for (int up = -reach; up <= reach; up++) {
            for (int right = -reach; right <= reach; right++) {
                int distance = right * right + up * up;
                if (distance < least && colourAt.applyAsInt(x + right, y + up) != 0) {
                    least = distance;
                    nearest.set(x + right, y + up);
                }
            }
        }
        return nearest;
    }
}
