package flyback.formats.signals;

import java.util.Locale;
import java.util.OptionalLong;

/**
 * Something wrong with a signal from outside, told by its first occurrence.
 *
 * @param frame counted from 0
 * @param timePicos by the input's own clock
 * @param line the line of the file, from 1; empty if the format has no lines
 * @param count how many times it happened
 * @param what a clause that gives the figures
 * @param remedy a sentence
 */
public record SignalFault(
        Kind kind, long frame, long timePicos, OptionalLong line, long count, String what, String remedy) {
    /** The kinds of fault. */
    public enum Kind {
        /** The pulses of a sync wire are not evenly spaced, or not all of one width. */
        UNSTABLE_SYNC,
        /** A line or a frame has another length than in the mode that the user named. */
        WRONG_TOTALS,
        /** No mode was named, and a line or a frame just misses the length that a standard gives it. */
        NEAR_MISS,
        /** A gun is on while the beam flies back. */
        VIDEO_IN_BLANKING,
        /** A simulated wire is x or z after the circuit has started. */
        UNKNOWN_LEVEL,
        /** Samples of deflection stay at full scale, so the figure is cut off. */
        CLIPPING,
        /** The beam stands still with the gun on, which burns a real screen. */
        STILL_BEAM;

        /** Whether it fails a check only if that is strict. */
        public boolean isWarning() {
            return this == NEAR_MISS;
        }

        /** As {@code check} prints it and {@code --allow} takes it. */
        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
