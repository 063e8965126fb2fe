package flyback.toolchain.export;

import flyback.signal.picture.Picture;
import flyback.signal.picture.Rgb;
import java.util.OptionalInt;

/**
 * Finds the places at which a film comes back to its beginning. There a pair of frames is more like the first pair than
 * those two are like each other. A single frame would not do, because a pendulum passes each place in both directions.
 */
final class LoopFinder {
    private int[] first = {};
    private int[] second = {};

    /** How much the first two frames differ, and how much the latest differs from the first. */
    private long step;

    private long latestFromFirst;
    private int frames;
    private int shortest;
    private int longest;

    /** Takes in the next frame. All must have one size. */
    void add(Picture frame) {
        int[] pixels = frame.pixels();
        if (frames == 0) {
            first = pixels.clone();
        } else if (frames == 1) {
            second = pixels.clone();
            step = difference(first, second, Long.MAX_VALUE);
        } else if (latestFromFirst < step && latestFromFirst + difference(second, pixels, step) < step) {
            longest = frames - 1;
            shortest = shortest == 0 ? longest : shortest;
        }
        latestFromFirst = difference(first, pixels, step);
        frames++;
    }

    /**
     * How many frames to keep for the film to loop with no jump. It is empty if the film does so already, or if it does
     * not come back in its second half.
     */
    OptionalInt cut() {
        boolean loopsAlready = frames == longest + shortest;
        return longest == 0 || 2 * longest < frames || loopsAlready ? OptionalInt.empty() : OptionalInt.of(longest);
    }

    /** The sum over all pixels and channels of the square of the difference. It stops on reaching a limit. */
    private static long difference(int[] one, int[] other, long limit) {
        long sum = 0;
        for (int i = 0; i < one.length && sum < limit; i++) {
            int red = Rgb.red(one[i]) - Rgb.red(other[i]);
            int green = Rgb.green(one[i]) - Rgb.green(other[i]);
            int blue = Rgb.blue(one[i]) - Rgb.blue(other[i]);
            sum += red * red + green * green + blue * blue;
        }
        return sum;
    }
}
