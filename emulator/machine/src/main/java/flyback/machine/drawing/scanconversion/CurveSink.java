package flyback.machine.drawing.scanconversion;

/** Receives a curve's pixels, each with its distance along the curve, so that dashes do not depend on clipping. */
public interface CurveSink {
    /**
     * Receives a pixel. Pixels need not arrive in their order along the curve.
     *
     * @param steep whether the curve has a pixel in each row here, rather than in each column
     * @param steps how many pixels come before this one along the curve, clipped ones included
     * @param diagonals how many of the steps to it were diagonal
     */
    void pixel(int x, int y, boolean steep, int steps, int diagonals);

    /** Reports processor cycles that the algorithm spends without emitting a pixel. */
    void steps(int count);
}
