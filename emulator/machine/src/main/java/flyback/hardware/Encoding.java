package flyback.hardware;

/** How a picture is laid out in a page of video memory. */
public enum Encoding {
    /** Every pixel, row after row. */
    PLAIN,
    /** Runs of equal pixels, each as a length and a value. */
    RUNS,
    /** A map of cells of 8 by 8 pixels, with each different cell stored once. */
    CELLS,
    /** Runs that are each either equal pixels, or a linear ramp of values or colours. */
    RAMPS
}
