package flyback.hardware;

/** How the edges of lines, curves and areas are smoothed. */
public enum Antialias {
    /** No smoothing. */
    OFF,
    /** Three by three samples in each pixel. */
    SUPERSAMPLE,
    /** Three by three samples in each pixel, with the weights 1 2 1, 2 4 2, 1 2 1. */
    WEIGHTED,
    /** The fraction of each pixel's area that the shape covers. */
    AREA,
    /** A box filter a pixel and a half wide. */
    BOX,
    /** A cone filter with a radius of one pixel. */
    CONE,
    /** A Gaussian filter with a standard deviation of half a pixel. */
    GAUSSIAN,
    /** Pitteway and Watkinson's algorithm, which takes the coverage from the line's decision value. */
    PITTEWAY,
    /** Pixel phasing: the beam is shifted by quarters of a pixel. It shows on a tube, but not in the signal view. */
    PHASING
}
