package flyback.instruments.debug;

/** How far the clock runs for one step. */
public enum Step {
    DOT,
    LINE,
    /** On random scan, a pass. */
    FIELD,
    INSTRUCTION,
    /** To the end of the next stroke; on a raster, to the next drawing instruction. */
    VECTOR,
    /** To the next instruction of an instruction-set CPU. */
    CPU
}
