package flyback.instruments.check;

import java.util.Arrays;

/** For each address of video memory: when it last changed, and what the beam last found there. */
final class PixelStates {
    /** A time before power-on, in picoseconds, that is long ago by any measure and safe to subtract. */
    private static final long LONG_AGO = Long.MIN_VALUE / 2;

    /** When its value last changed, in picoseconds. */
    final long[] changedAt;

    /** The last value, before its present one, that it held for a quarter of a field or more. */
    final int[] lasting;

    /** The last field that scanned it, or -1, and the value that it had when that field first did. */
    final int[] scannedIn;

    final int[] shown;

    /** Whether it has changed since then. */
    final boolean[] unshown;

    PixelStates(int addresses) {
        changedAt = new long[addresses];
        lasting = new int[addresses];
        scannedIn = new int[addresses];
        shown = new int[addresses];
        unshown = new boolean[addresses];
        Arrays.fill(changedAt, LONG_AGO);
        Arrays.fill(scannedIn, -1);
    }
}
