package flyback.machine.drawing.shading;

import flyback.machine.drawing.scanconversion.DecisionTrace;

/** Receives shaded pixels and the time that they take. The pixels are all inside the clip. */
public interface ShadeSink {
    /** A run of pixel values on row y, from column x to the right. The array is valid only during the call. */
    void run(int x, int y, int length, int[] values);

    /** Reports processor cycles. */
    void steps(int count);

    /** Reports reads and writes of the depth buffer, a word each. */
    void depthAccesses(int count);

    /** Where each pixel's level is reported; {@link DecisionTrace#NONE} for a sink that only draws. */
    DecisionTrace trace();
}
