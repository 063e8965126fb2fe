package flyback.machine.drawing.scanconversion;

/** Receives antialiased pixels, each with the share of it that a shape covers. */
public interface CoverageSink {
    /** A run of pixels from (x, y) rightwards, all with the same coverage: above 0 and at most 1. */
    void cover(int x, int y, int length, float share);
}
