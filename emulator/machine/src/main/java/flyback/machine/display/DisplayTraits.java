package flyback.machine.display;

import flyback.hardware.DisplayKind;

/**
 * What a display can do. Code that must treat displays differently asks these questions, and not which kind it has.
 * The answers never change, so any thread may ask.
 */
public interface DisplayTraits {
    /** The name by which users choose it. */
    DisplayKind kind();

    /** Whether it keeps its picture as pixels in video memory. If it does not, it draws strokes. */
    boolean hasPixels();

    /** Whether it keeps its picture only by executing a display file again in each pass, as random scan does. */
    boolean redrawsFile();

    /** Whether what the beam draws stays on the screen until all of it is erased, as on a storage tube. */
    boolean keepsStrokes();
}
