package flyback.monitor.light;

import java.util.Arrays;
import java.util.List;

/** What is shown of the pictures that the two eyes get. */
public enum StereoView {
    /** Both in one picture, for red and cyan spectacles: the left eye's luminance in red, and the right's in cyan. */
    ANAGLYPH,
    LEFT,
    RIGHT;

    /** Emitters with the primaries of sRGB. They have no afterglow of their own. */
    private static final Phosphor PRIMARIES = new Phosphor(
            "anaglyph",
            "red for the left eye, cyan for the right",
            true,
            List.of(primary(0.64, 0.33), primary(0.30, 0.60), primary(0.15, 0.06)));

    public boolean showsLeft() {
        return this != RIGHT;
    }

    public boolean showsRight() {
        return this != LEFT;
    }

    /** The emitters of this view's exposures, given the screen's. */
    public Phosphor colours(Phosphor screen) {
        return this == ANAGLYPH ? PRIMARIES : screen;
    }

    /**
     * How much of the light that one eye gets goes into each plane of this view's exposures. The result is indexed by
     * the screen's emitter, and then by the plane.
     */
    public float[][] shares(Phosphor screen, boolean leftEye) {
        float[][] shares =
                new float[screen.emitters().size()][colours(screen).emitters().size()];
        for (int emitter = 0; emitter < shares.length; emitter++) {
            if (this == ANAGLYPH) {
                Arrays.fill(shares[emitter], leftEye ? 0 : 1, leftEye ? 1 : 3, (float) screen.luminance(emitter));
            } else if (leftEye == (this == LEFT)) {
                shares[emitter][emitter] = 1;
            }
        }
        return shares;
    }

    public String description() {
        return switch (this) {
            case ANAGLYPH -> "anaglyph";
            case LEFT -> "left eye";
            case RIGHT -> "right eye";
        };
    }

    private static Phosphor.Emitter primary(double x, double y) {
        return new Phosphor.Emitter(x, y, 1, Decay.exponential(1, 1e-9));
    }
}
