package flyback.machine.drawing;

import flyback.machine.drawing.geometry.Figure;
import flyback.machine.processor.isa.Instruction;
import flyback.signal.refusal.Refusal;

/** The contours that have been given for the next area. */
public final class Contours {
    /** In points. */
    private static final int MOST = 1 << 16;

    private final Figure figure = new Figure();
    private boolean taken;

    public void add(Instruction instruction, Attributes attributes) {
        if (taken) {
            figure.clear();
            taken = false;
        }
        if (figure.points() + instruction.tailLength() / 2 > MOST) {
            throw new Refusal("an area has at most " + MOST + " points in its contours");
        }
        attributes.points(instruction, figure).close();
    }

    /** Hands them over. The next contour starts a new set. */
    public Figure take() {
        if (taken) {
            figure.clear();
        }
        taken = true;
        return figure;
    }
}
