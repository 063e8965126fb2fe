package flyback.hardware;

/** How the edges of lines, curves and areas are smoothed. */
public enum Antialias {
    OFF,
    /** Three by three samples in each pixel. */
    SUPERSAMPLE,
    /** The same, with the weights 1 2 1, 2 4 2, 1 2 1. */
    WEIGHTED,
    /** The share of the pixel that is covered. */
    AREA,
    /** A box filter a pixel and a half wide. */
    BOX,
    /** A cone filter with a radius of one pixel. */
    CONE,
    /** A Gaussian filter with a standard deviation of half a pixel. */
    GAUSSIAN,
    /** Pitteway and Watkinson's: the line's decision value stands for the coverage. */
    PITTEWAY,
    /** The beam is shifted by quarters of a pixel. */
    PHASING
}
