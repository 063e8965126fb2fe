package flyback.window.app;

import flyback.signal.refusal.Refusal;

/** How large the window's own text is, and whether it has high contrast. Neither changes the light of a tube. */
public final class Appearance {
    /** The sizes of text, in percent of the usual size. */
    public static final int SMALLEST_TEXT = 100;

    public static final int LARGEST_TEXT = 200;

    private static final int TEXT_STEP = 25;

    private int textPercent = SMALLEST_TEXT;
    private boolean highContrast;

    public int textPercent() {
        return textPercent;
    }

    /** Refuses a size that is out of range. */
    public void setTextPercent(int percent) {
        if (percent < SMALLEST_TEXT || percent > LARGEST_TEXT) {
            throw new Refusal(
                    "the size of text is from " + SMALLEST_TEXT + " to " + LARGEST_TEXT + " percent, not " + percent);
        }
        textPercent = percent;
    }

    /** Goes to the next larger size, if there is one. */
    public void enlargeText() {
        textPercent = Math.min(LARGEST_TEXT, (textPercent / TEXT_STEP + 1) * TEXT_STEP);
    }

    /** Goes to the next smaller size, if there is one. */
    public void reduceText() {
        textPercent = Math.max(SMALLEST_TEXT, (textPercent - 1) / TEXT_STEP * TEXT_STEP);
    }

    public boolean highContrast() {
        return highContrast;
    }

    public void setHighContrast(boolean on) {
        highContrast = on;
    }
}
