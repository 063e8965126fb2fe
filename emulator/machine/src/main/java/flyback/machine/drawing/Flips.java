package flyback.machine.drawing;

import flyback.hardware.Flip;

/** The two mirrorings that a {@link Flip} is made of. */
public final class Flips {
    private Flips() {}

    /** Whether left and right change places. */
    public static boolean horizontal(Flip flip) {
        return flip == Flip.HORIZONTAL || flip == Flip.BOTH;
    }

    /** Whether top and bottom change places. */
    public static boolean vertical(Flip flip) {
        return flip == Flip.VERTICAL || flip == Flip.BOTH;
    }
}
