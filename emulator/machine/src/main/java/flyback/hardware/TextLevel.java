package flyback.hardware;

/** Which part of a text lies at its y. Normal is the baseline, or for a downward path the top. */
public enum TextLevel {
    NORMAL,
    TOP,
    CAP,
    HALF,
    BASE,
    BOTTOM
}
