package flyback.hardware;

/** Which part of a string lies at the y at which it is drawn. */
public enum TextLevel {
    /** The baseline, or the top if the text's path is downwards. */
    NORMAL,
    TOP,
    /** The top of the capitals. */
    CAP,
    /** Halfway up the capitals. */
    HALF,
    /** The baseline. */
    BASE,
    BOTTOM
}
