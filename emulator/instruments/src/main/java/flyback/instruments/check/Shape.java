package flyback.instruments.check;

import flyback.machine.diagnostics.SourcePosition;
import org.jspecify.annotations.Nullable;

/** The pixels that one instruction wrote, or one {@link HostShape}. {@link ShapeHistory} fills it in. */
final class Shape {
    /** The instruction, or a host's first write, as the program's listing knows it. */
    final SourcePosition source;

    /** Its place among all shapes, the field in which it began, and how many pauses the drawing had made by then. */
    final long serial;

    final int field;
    final long pauses;

    /** How many pixels it wrote, how many of those it changed, and how many nothing has written since. */
    int size;

    int changed;
    int remaining;

    /** How many of its pixels are not the background, and how many of those nothing has written since. */
    int foreground;

    int foregroundRemaining;

    /** The serial of the latest shape whose pixels it changed, or -1. */
    long latestChanged = -1;

    /** The serial of the latest shape whose pixels it wrote, or -1. */
    long latestCovered = -1;

    /** The similar shape that it was drawn over, until the next is drawn over this one. */
    @Nullable
    Shape predecessor;

    /** Whether it left nothing of its predecessor but background. */
    boolean succeeds;

    /** How many times a shape of its succession has changed its predecessor in a later field. */
    int replacements;

    /** Whether the beam has shown a pixel that it changed. */
    boolean shown;

    /** Whether its instruction is done. */
    boolean finished;

    /** Once it is finished: whether it replaces an earlier picture, rather than adding a layer to one. */
    boolean redraws;

    /** How many of its pixels the shape being drawn has written, and how many of those it has put back as they were. */
    int covered;

    int restored;

    Shape(SourcePosition source, long serial, int field, long pauses) {
        this.source = source;
        this.serial = serial;
        this.field = field;
        this.pauses = pauses;
    }
}
