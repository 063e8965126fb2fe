package flyback.machine.processor.isa;

import flyback.signal.refusal.Refusal;
import java.util.List;

/** The tail of a {@code facet}: for each vertex, its place and then its normal, which may have any length but 0. */
public final class Vertices {
    /** The words of one vertex. */
    public static final int WORDS = 6;

    /** Where in a vertex its Z is, and where its normal begins. X and Y come first. */
    public static final int Z = 2;

    public static final int NORMAL = 3;

    /** The most vertices in a facet. The figure is this design's own. */
    public static final int MOST = 16;

    /** The greatest magnitude of a Z, which leaves a word of the depth buffer a value for "empty". */
    public static final int FURTHEST_Z = 1_000_000_000;

    private static final List<Operand> OPERANDS = Operand.parse("X Y POSITION, Z Z, NX NY NZ COORDINATE");

    private Vertices() {}

    /** Throws a {@link Refusal}, which names the vertex, unless the first so many words make a facet. */
    public static void check(int[] tail, int length) {
        checkLength(length);
        for (int i = 0; i < length; i++) {
            Kind kind = operand(i).kind();
            if (tail[i] < kind.least() || tail[i] > kind.most()) {
                kind.check(operand(i).name() + " of vertex " + (i / WORDS + 1), tail[i]);
            }
            if (i % WORDS == NORMAL && (tail[i] | tail[i + 1] | tail[i + 2]) == 0) {
                throw new Refusal("the normal of vertex " + (i / WORDS + 1) + " is 0, 0, 0, which has no direction");
            }
        }
    }

    /**
     * Whether some triangles of a facet's fan go round one way and some the other, so that it covers more than its
     * outline does. A fold that is about a pixel thick or less may come from rounding, and does not count.
     *
     * @param pixels the length in pixels of 1 in X or Y
     */
    public static boolean foldsOver(int[] tail, int length, double pixels) {
        boolean anticlockwise = false;
        boolean clockwise = false;
        for (int at = WORDS; at + WORDS < length; at += WORDS) {
            double x1 = ((double) tail[at] - tail[0]) * pixels;
            double y1 = ((double) tail[at + 1] - tail[1]) * pixels;
            double x2 = ((double) tail[at + WORDS] - tail[0]) * pixels;
            double y2 = ((double) tail[at + WORDS + 1] - tail[1]) * pixels;
            double twiceArea = x1 * y2 - y1 * x2;
            double rounding = Math.abs(x1) + Math.abs(y1) + Math.abs(x2) + Math.abs(y2) + 2;
            anticlockwise |= twiceArea > rounding;
            clockwise |= twiceArea < -rounding;
        }
        return anticlockwise && clockwise;
    }

    static void checkLength(int length) {
        if (length % WORDS != 0) {
            throw new Refusal(
                    "each vertex is six numbers, X, Y, Z, NX, NY and NZ, but there are " + length + " in all");
        }
        if (length < 3 * WORDS || length > MOST * WORDS) {
            throw new Refusal("a facet has 3 to " + MOST + " vertices, and this has " + length / WORDS);
        }
    }

    static Operand operand(int index) {
        return OPERANDS.get(index % WORDS);
    }
}
