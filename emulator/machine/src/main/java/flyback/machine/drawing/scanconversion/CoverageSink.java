package flyback.machine.drawing.scanconversion;

/** Takes pixels that are partly covered. */
public interface CoverageSink {
    /** Takes a run of pixels that are all covered by one share, above 0 and up to 1. */
    void cover(int x, int y, int length, float share);

    default void steps(int count) {}
}
