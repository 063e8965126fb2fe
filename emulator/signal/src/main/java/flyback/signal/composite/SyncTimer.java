package flyback.signal.composite;

import flyback.signal.video.SyncWire;
import flyback.signal.video.VideoRuns;

/** Times the latest line and field of a video signal from its sync wires, in dots. */
final class SyncTimer implements VideoRuns {
    private static final long UNSEEN = Long.MIN_VALUE / 2;

    private boolean horizontal;
    private boolean vertical;
    private long dot;
    private long horizontalAt = UNSEEN;
    private long verticalAt = UNSEEN;
    private long lineDots;
    private long fieldDots;

    /** How many dots have passed. */
    long dots() {
        return dot;
    }

    /** It is 0 until a whole line has passed. */
    long lineDots() {
        return lineDots;
    }

    /** It is 0 until a whole field has passed. */
    long fieldDots() {
        return fieldDots;
    }

    /** Dots since vertical sync last began. Until it has, this is more than any field. */
    long intoField() {
        return dot - verticalAt;
    }

    /** Whether this state of a wire would begin a line. */
    boolean beginsLine(SyncWire wire, boolean on) {
        return wire == SyncWire.HORIZONTAL && on && !horizontal;
    }

    @Override
    public void sync(SyncWire wire, boolean on) {
        if (beginsLine(wire, on)) {
            lineDots = horizontalAt == UNSEEN ? 0 : dot - horizontalAt;
            horizontalAt = dot;
        } else if (wire == SyncWire.VERTICAL && on && !vertical) {
            fieldDots = verticalAt == UNSEEN ? 0 : dot - verticalAt;
            verticalAt = dot;
        }
        horizontal = wire == SyncWire.HORIZONTAL ? on : horizontal;
        vertical = wire == SyncWire.VERTICAL ? on : vertical;
    }

    @Override
    public void blank(int dots) {
        dot += dots;
    }

    @Override
    public void border(int dots, int drive) {
        dot += dots;
    }

    @Override
    public void picture(int[] drives, int offset, int dots) {
        dot += dots;
    }
}
