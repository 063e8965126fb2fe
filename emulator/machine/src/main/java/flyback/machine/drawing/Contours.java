package flyback.machine.drawing;

import flyback.machine.drawing.geometry.Figure;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;

/** Collects the contours of the next area to be filled. */
public final class Contours {
    private static final int MAX_POINTS = 1 << 16;

    private final Figure figure = new Figure();
    private boolean taken;

    /**
     * Adds the instruction's points as one closed contour.
     *
     * @throws Refusal if the area would have too many points
     */
    public void add(Instruction instruction, Attributes attributes) {
        if (taken) {
            figure.clear();
            taken = false;
        }
        checkPoints(figure.points() + instruction.tailLength() / 2);
        attributes.points(instruction, figure).close();
    }

    /** Throws a {@link Refusal} if an area cannot have so many points. */
    public static void checkPoints(long points) {
        if (points > MAX_POINTS) {
            throw new Refusal("an area has at most " + MAX_POINTS + " points in its contours");
        }
    }

    /** Returns the contours added since the last call. The figure is valid until the next call of either method. */
    public Figure take() {
        if (taken) {
            figure.clear();
        }
        taken = true;
        return figure;
    }
}
