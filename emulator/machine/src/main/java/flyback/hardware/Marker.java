package flyback.hardware;

/** Marker types 1 to 5 of the graphics standards. */
public enum Marker {
    DOT,
    PLUS,
    ASTERISK,
    CIRCLE,
    CROSS
}
