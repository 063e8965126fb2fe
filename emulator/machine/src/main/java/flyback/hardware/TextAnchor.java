package flyback.hardware;

/** Which part of a string lies at the x at which it is drawn. NORMAL is the side on which its path begins. */
public enum TextAnchor {
    NORMAL,
    LEFT,
    CENTRE,
    RIGHT
}
