package flyback.machine.drawing.scanconversion;

/**
 * Takes the pixels of a curve, each with its place along it, so that dashes do not depend on what has been left out.
 */
public interface CurveSink {
    /**
     * Takes a pixel.
     *
     * @param steep whether the curve has a pixel in each row here, rather than in each column
     * @param steps how many pixels come before this one
     * @param diagonals how many of the steps to it were diagonal
     */
    void pixel(int x, int y, boolean steep, int steps, int diagonals);

    /** Cycles that choose no pixel. */
    void steps(int count);
}
