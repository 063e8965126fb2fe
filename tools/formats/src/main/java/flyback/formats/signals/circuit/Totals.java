package flyback.formats.signals.circuit;

import flyback.machine.controller.VideoMode;
import java.util.Optional;

/**
 * How many dots a circuit's line has, and how many lines its frame.
 */
record Totals(int dots, int lines) {
    /** How they differ from a mode's, such as "768 dots a line; vga has 800". Empty if they do not. */
    Optional<String> differenceFrom(VideoMode mode) {
        int modeDots = mode.across().total();
        int modeLines = mode.down().total();
        String has = "; " + mode.name() + " has ";
        if (lines == modeLines) {
            return dots == modeDots ? Optional.empty() : Optional.of(dots + " dots a line" + has + modeDots);
        }
        return Optional.of(
                dots == modeDots
                        ? lines + " lines a frame" + has + modeLines
                        : dots + " dots a line and " + lines + " lines a frame" + has + modeDots + " and " + modeLines);
    }

    /** The larger of the two differences from a mode's totals, as a share of the mode's. */
    double distanceFrom(VideoMode mode) {
        return Math.max(
                Math.abs(dots / (double) mode.across().total() - 1),
                Math.abs(lines / (double) mode.down().total() - 1));
    }
}
