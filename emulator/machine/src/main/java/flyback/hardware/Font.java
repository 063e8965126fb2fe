package flyback.hardware;

/** How characters are made. Displays with no frame buffer have only strokes. */
public enum Font {
    /** Patterns of pixels, enlarged by whole numbers. */
    BITMAP,
    /** Lines, at any size. */
    STROKE,
    /** Areas, at any size, which are filled as any other area is. */
    OUTLINE
}
